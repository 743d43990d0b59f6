#pragma once

#include "core/base/result.h"

#include <pugixml.hpp>

#include <memory>
#include <string_view>

namespace beamwright {

enum class XmlEncoding : std::uint8_t {
    AsDeclared,
    Utf8 ///< For text that is decoded already, whatever it declares.
};

/// Parses within the limits on size and depth. It expands no entity of the file's own, and fetches nothing.
/// Names lose their namespace prefix, since writers choose it freely.
[[nodiscard]] Result<std::unique_ptr<pugi::xml_document>>
parseXml(const std::string& file, std::string_view bytes, XmlEncoding encoding = XmlEncoding::AsDeclared);

} // namespace beamwright

#include "core/files/xml_document.h"

#include "core/base/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

/// Of a node or an attribute.
template <typename Named>
void dropPrefix(Named named) {
    const std::string_view name = named.name();
    if (const std::size_t colon = name.find(':');
        colon != std::string_view::npos && !name.starts_with("xmlns:")) {
        named.set_name(std::string(name.substr(colon + 1)).c_str());
    }
}

/// Drops the prefixes, and stops at a node that lies too deep.
class Tidier : public pugi::xml_tree_walker {
public:
    bool for_each(pugi::xml_node& node) override {
        offset = node.offset_debug();
        dropPrefix(node);
        for (const pugi::xml_attribute attribute : node.attributes()) {
            dropPrefix(attribute);
        }
        return static_cast<std::size_t>(depth()) < limits::nesting;
    }

    std::ptrdiff_t offset = 0;
};

} // namespace

Result<std::unique_ptr<pugi::xml_document>> parseXml(const std::string& file, std::string_view bytes,
                                                     XmlEncoding encoding) {
    const auto refused = [&](std::ptrdiff_t offset, std::string cause) {
        const std::string_view before =
            bytes.substr(0, static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)));
        return fail(file, static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1, std::move(cause));
    };
    if (bytes.size() > limits::xmlBytes) {
        return refused(0,
                       fmt::format("the XML is larger than the limit of {} MB.", limits::xmlBytes / 1'000'000));
    }
    auto document = std::make_unique<pugi::xml_document>();
    const pugi::xml_parse_result parsed =
        document->load_buffer(bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_embed_pcdata,
                              encoding == XmlEncoding::Utf8 ? pugi::encoding_utf8 : pugi::encoding_auto);
    if (!parsed) {
        return refused(parsed.offset, fmt::format("this is not valid XML: {}.", parsed.description()));
    }
    if (Tidier tidier; !document->traverse(tidier)) {
        return refused(tidier.offset,
                       fmt::format("expected elements nested at most {} deep.", limits::nesting));
    }
    return document;
}

} // namespace beamwright

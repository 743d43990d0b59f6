#pragma once

#include "core/base/named.h"
#include "core/base/result.h"
#include "core/base/units.h"

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <vector>

namespace beamwright {

using Json = nlohmann::ordered_json;

/// A value within a JSON text that is being read by `readJson`. Asking it for what it is not ends the reading
/// with an error at its line.
class JsonNode {
public:
    JsonNode(const Json& value, std::string pointer) : value_(&value), pointer_(std::move(pointer)) {}

    [[nodiscard]] bool isList() const;
    [[nodiscard]] bool isObject() const;
    [[nodiscard]] bool isNull() const;
    [[nodiscard]] bool isText() const;
    /// Refuses any other key. In a file that people write, a misspelt one must not pass unseen.
    void allowOnly(std::initializer_list<std::string_view> keys) const;

    [[nodiscard]] JsonNode operator[](std::string_view key) const;
    [[nodiscard]] std::optional<JsonNode> find(std::string_view key) const;

    [[nodiscard]] std::vector<JsonNode> items() const;
    [[nodiscard]] std::vector<JsonNode> items(std::size_t count) const;

    /// The items of the list under a key; none if the key is absent.
    [[nodiscard]] std::vector<JsonNode> itemsOf(std::string_view key) const;

    [[nodiscard]] double number(Bounds bounds) const;
    [[nodiscard]] std::vector<double> numbers(Bounds bounds) const;
    [[nodiscard]] std::size_t wholeNumber(std::size_t most) const;
    /// A position in the list called `list`, which has `count` entries.
    [[nodiscard]] std::size_t indexInto(std::size_t count, std::string_view list) const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;

    template <typename Enum, std::size_t Count>
    [[nodiscard]] Enum choice(const Names<Enum, Count>& names) const {
        const auto found = names.find(text());
        if (!found) {
            expected(names.listed());
        }
        return *found;
    }

    /// Ends the reading with "expected `what`, but found" this value.
    [[noreturn]] void expected(const std::string& what) const;
    [[noreturn]] void refuse(const std::string& cause) const;

private:
    const Json* value_;
    std::string pointer_;
};

/// Parses `text` and hands its root to `read`. Errors of syntax and of content name `file` and the line.
[[nodiscard]] Status readJson(const std::string& file, std::string_view text,
                              const std::function<void(const JsonNode&)>& read);

} // namespace beamwright

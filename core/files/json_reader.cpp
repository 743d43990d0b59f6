#include "core/files/json_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <sstream>

namespace beamwright {
namespace {

/// Thrown by JsonNode and caught by readJson.
struct Refusal : std::runtime_error {
    Refusal(std::string where, const std::string& cause)
        : std::runtime_error(cause), pointer(std::move(where)) {}

    std::string pointer;
};

std::size_t lineAt(std::string_view text, std::size_t offset) {
    return static_cast<std::size_t>(std::ranges::count(text.substr(0, offset), '\n')) + 1;
}

/// Refuses what would be too costly to parse. The library's own hook for this takes quadratic time on long
/// lists.
Status checkShape(const std::string& file, std::string_view text) {
    if (text.size() > limits::jsonBytes) {
        return fail(file, 1,
                    fmt::format("the JSON is larger than the limit of {} MB.", limits::jsonBytes / 1'000'000));
    }
    std::vector<std::size_t> keys; // Of each value that is open.
    bool inText = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (inText || c == '"') {
            at += c == '\\' ? 1 : 0;
            inText = inText != (c == '"');
        } else if (c == '[' || c == '{') {
            keys.push_back(0);
        } else if ((c == ']' || c == '}') && !keys.empty()) {
            keys.pop_back();
        } else if (c == ':' && !keys.empty() && ++keys.back() > limits::keysPerObject) {
            return fail(file, lineAt(text, at),
                        fmt::format("expected at most {} keys in an object.", limits::keysPerObject));
        }
        if (keys.size() > limits::nesting) {
            return fail(file, lineAt(text, at),
                        fmt::format("expected values nested at most {} deep.", limits::nesting));
        }
    }
    return {};
}

/// Follows the parser's events to know the JSON pointer of the value that it is at.
class PointerTracker {
public:
    /// Returns the pointer if the event starts a value.
    std::optional<std::string> follow(Json::parse_event_t event, const Json& parsed) {
        using Event = Json::parse_event_t;
        if (event == Event::key) {
            path_.back().key = parsed.get<std::string>();
            return std::nullopt;
        }
        if (event == Event::object_end || event == Event::array_end) {
            path_.pop_back();
            return std::nullopt;
        }
        if (!path_.empty() && path_.back().isArray) {
            path_.back().key = std::to_string(path_.back().items++);
        }
        std::string pointer;
        for (const Step& step : path_) {
            pointer += "/" + step.key;
        }
        if (event != Event::value) {
            path_.push_back({.isArray = event == Event::array_start});
        }
        return pointer;
    }

private:
    struct Step {
        bool isArray = false;
        std::size_t items = 0;
        std::string key;
    };
    std::vector<Step> path_;
};

/// Parsed values forget where they stood, so on an error the text is parsed once more to find the place.
std::size_t lineOf(std::string_view text, const std::string& pointer) {
    std::istringstream stream{std::string(text)};
    PointerTracker tracker;
    std::size_t line = 1;
    std::ignore = Json::parse(stream, [&](int /*depth*/, Json::parse_event_t event, const Json& parsed) {
        if (tracker.follow(event, parsed) == pointer) {
            // The parser has read one character beyond a number, which may be the line's end.
            const auto read = stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
            line = lineAt(text, static_cast<std::size_t>(read) - 1);
        }
        return true;
    });
    return line;
}

/// The library's message without its code and position.
std::string syntaxCause(const Json::exception& error) {
    const std::string_view text = error.what();
    const std::size_t dash = text.find(" - ");
    const std::size_t start = dash == std::string_view::npos ? text.find("] ") + 2 : dash + 3;
    return "this is not valid JSON: " + toUtf8(std::string(text.substr(start, 200)));
}

} // namespace

bool JsonNode::isList() const {
    return value_->is_array();
}

bool JsonNode::isObject() const {
    return value_->is_object();
}

bool JsonNode::isNull() const {
    return value_->is_null();
}

bool JsonNode::isText() const {
    return value_->is_string();
}

void JsonNode::allowOnly(std::initializer_list<std::string_view> keys) const {
    if (!isObject()) {
        expected("an object");
    }
    for (const auto& entry : value_->items()) {
        if (std::ranges::find(keys, entry.key()) == keys.end()) {
            (*this)[entry.key()].refuse(fmt::format("the key {} is unknown here. Expected one of: {}.",
                                                    inQuotes(entry.key()), fmt::join(keys, ", ")));
        }
    }
}

JsonNode JsonNode::operator[](std::string_view key) const {
    std::optional<JsonNode> child = find(key);
    if (!child) {
        refuse(fmt::format("expected the key \"{}\" in {}.", key, pointer_.empty() ? "the file" : pointer_));
    }
    return std::move(*child);
}

std::optional<JsonNode> JsonNode::find(std::string_view key) const {
    if (!value_->is_object()) {
        expected("an object");
    }
    const auto child = value_->find(std::string(key));
    if (child == value_->end()) {
        return std::nullopt;
    }
    return JsonNode(*child, fmt::format("{}/{}", pointer_, key));
}

std::vector<JsonNode> JsonNode::items() const {
    if (!value_->is_array()) {
        expected("a list");
    }
    std::vector<JsonNode> children;
    for (const Json& child : *value_) {
        children.emplace_back(child, fmt::format("{}/{}", pointer_, children.size()));
    }
    return children;
}

std::vector<JsonNode> JsonNode::items(std::size_t count) const {
    std::vector<JsonNode> children = items();
    if (children.size() != count) {
        expected(fmt::format("a list of {}", count));
    }
    return children;
}

std::vector<JsonNode> JsonNode::itemsOf(std::string_view key) const {
    const std::optional<JsonNode> list = find(key);
    return list ? list->items() : std::vector<JsonNode>();
}

double JsonNode::number(Bounds bounds) const {
    if (!value_->is_number() || !bounds.contains(value_->get<double>())) {
        expected(fmt::format("a number from {} to {}", bounds.least, bounds.most));
    }
    return value_->get<double>();
}

std::vector<double> JsonNode::numbers(Bounds bounds) const {
    std::vector<double> values;
    for (const JsonNode& item : items()) {
        values.push_back(item.number(bounds));
    }
    return values;
}

std::size_t JsonNode::wholeNumber(std::size_t most) const {
    if (!value_->is_number_unsigned() || value_->get<std::size_t>() > most) {
        expected(fmt::format("a whole number from 0 to {}", most));
    }
    return value_->get<std::size_t>();
}

std::size_t JsonNode::indexInto(std::size_t count, std::string_view list) const {
    if (!value_->is_number_unsigned() || value_->get<std::size_t>() >= count) {
        expected(fmt::format("the index of one of the {} entries of \"{}\"", count, list));
    }
    return value_->get<std::size_t>();
}

bool JsonNode::flag() const {
    if (!value_->is_boolean()) {
        expected("true or false");
    }
    return value_->get<bool>();
}

std::string JsonNode::text() const {
    if (!value_->is_string()) {
        expected("text");
    }
    return value_->get<std::string>();
}

void JsonNode::expected(const std::string& what) const {
    std::string found = "an object";
    if (value_->is_array()) {
        found = fmt::format("a list of {}", value_->size());
    } else if (value_->is_string()) {
        found = inQuotes(value_->get<std::string>());
    } else if (value_->is_primitive()) {
        found = value_->dump();
    }
    refuse(
        fmt::format("expected {} at {}, but found {}.", what, pointer_.empty() ? "the top" : pointer_, found));
}

void JsonNode::refuse(const std::string& cause) const {
    throw Refusal(pointer_, cause);
}

Status readJson(const std::string& file, std::string_view text,
                const std::function<void(const JsonNode&)>& read) {
    if (Status shape = checkShape(file, text); !shape) {
        return shape;
    }
    std::istringstream stream{std::string(text)};
    const auto lineReached = [&] {
        const auto offset =
            static_cast<std::size_t>(stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        return lineAt(text, std::max<std::size_t>(offset, 1) - 1);
    };
    Json root;
    try {
        root = Json::parse(stream);
    } catch (const Json::exception& error) {
        return fail(file, lineReached(), syntaxCause(error));
    }
    try {
        read(JsonNode(root, ""));
    } catch (const Refusal& refusal) {
        return fail(file, lineOf(text, refusal.pointer), refusal.what());
    }
    return {};
}

} // namespace beamwright

#include "app/commands.h"
#include "app/open_project.h"
#include "core/base/text.h"
#include "core/project/examples.h"

#include <algorithm>

namespace beamwright {
namespace {

std::string exampleNames() {
    std::string names;
    for (const Example& example : examples()) {
        names += names.empty() ? "" : "|";
        names += example.name;
    }
    return names;
}

struct New {
    std::string path;
    Argument example;

    void declare(Options& options) {
        options.positional("PROJECT", path, "The file to write; it must not exist");
        options.option("--example", exampleNames(), example,
                       "What to start from. Default: " + std::string(examples().front().name));
    }

    [[nodiscard]] Status run() const {
        const auto chosen =
            example ? std::ranges::find(examples(), *example, &Example::name) : examples().begin();
        if (chosen == examples().end()) {
            return fail("--example: expected " + exampleNames() + ", but found " +
                        inQuotes(example.value_or("")) + ".");
        }
        if (std::error_code error; std::filesystem::exists(path, error)) {
            return fail(displayName(path), 0,
                        "this file exists, and new does not overwrite. Choose another name.");
        }
        return OpenProject{.path = path, .project = chosen->make()}.save();
    }
};

} // namespace

Run newCommand(Options& options) {
    return prepare<New>(options);
}

} // namespace beamwright

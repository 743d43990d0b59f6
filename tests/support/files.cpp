#include "tests/support/files.h"

#include <fstream>
#include <random>
#include <sstream>

namespace beamwright::test {

namespace fs = std::filesystem;

Scratch::Scratch()
    : folder_(fs::temp_directory_path() / ("beamwright-test-" + std::to_string(std::random_device()()))) {
    fs::create_directories(folder_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

Path Scratch::write(const std::string& name, std::string_view content) const {
    Path path = folder_ / name;
    fs::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << content;
    return path;
}

std::string contentOf(const Path& path) {
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
}

Path inRepository(const std::string& name) {
    return Path(BEAMWRIGHT_SOURCE_DIR) / name;
}

Path publicPhotometry() {
    const Path folder = inRepository("../shared/photometry");
    return fs::exists(folder / "expected.tsv") ? folder : Path();
}

std::vector<std::vector<std::string>> plainCells(const Path& path, char delimiter) {
    std::vector<std::vector<std::string>> rows;
    std::ifstream in(path);
    for (std::string line; std::getline(in, line);) {
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string cell; std::getline(cells, cell, delimiter);) {
            rows.back().push_back(cell);
        }
    }
    return rows;
}

void unexpectedWarning(const Message& warning) {
    ADD_FAILURE() << "an unexpected warning: " << describe(warning);
}

std::string linesOf(const std::vector<Message>& warnings) {
    std::string lines;
    for (const Message& warning : warnings) {
        lines += describe(warning) + "\n";
    }
    return lines;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    if (text.find(from) == std::string::npos) {
        throw std::runtime_error("there is nothing to replace: " + std::string(from));
    }
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

} // namespace beamwright::test

#pragma once

#include "core/import/source_files.h"
#include "core/lamp/lamp.h"

namespace beamwright {

/// How the sources are numbered: by name, as the files were given, by name backward, or as the LED matrix is
/// read.
enum class SourceOrder : std::uint8_t { Natural, Given, Reverse, Matrix };
inline constexpr Names<SourceOrder, 4> sourceOrderNames{{"natural", "given", "reverse", "matrix"}};

/// How measurements are brought into our frame.
struct Orientation {
    std::optional<BeamAxis> axis; ///< Of type C. Without it, what the file says or else where the light goes.
    CPlane up = CPlane::C90;
    bool mirror = false; ///< Swap left and right.
    bool flip = false;   ///< Swap up and down.

    bool operator==(const Orientation&) const = default;
};

struct ImportOptions {
    ReadOptions read;
    Orientation orientation;
    SourceOrder order = SourceOrder::Natural;
};

struct ImportedModule {
    Module module;
    std::vector<SourceFile> files; ///< One for each source.
    std::vector<Message> warnings; ///< Of the files, with repeats summed up, and of the whole.
};

/// An unquantised module with a source for each of `files`, of which there must be one, arranged in a matrix by
/// where they shine.
[[nodiscard]] Result<ImportedModule>
assembleModule(std::vector<SourceFile> files, const Orientation& orientation, const Progress& progress = {});

/// The places in `sources` of the first, second... source in that order.
[[nodiscard]] std::vector<std::size_t> placesInOrder(std::span<const Source> sources, SourceOrder order);

template <typename Item>
[[nodiscard]] std::vector<Item> inPlaces(std::vector<Item> items, std::span<const std::size_t> places) {
    std::vector<Item> ordered;
    ordered.reserve(places.size());
    for (const std::size_t place : places) {
        ordered.push_back(std::move(items[place]));
    }
    return ordered;
}

/// Reads files and folders and assembles them. The first file that cannot be read fails the whole.
[[nodiscard]] Result<ImportedModule>
importModule(std::span<const Path> paths, const ImportOptions& options = {}, const Progress& progress = {});

/// Keeps the first three warnings of each kind, so that what a whole folder has in common does not bury the
/// rest.
[[nodiscard]] std::vector<Message> withoutRepeats(const std::vector<Message>& warnings);

} // namespace beamwright

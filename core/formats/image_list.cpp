#include "core/formats/image_list.h"

#include "core/base/parallel.h"
#include "core/files/json_writer.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <fstream>
#include <random>

namespace beamwright {
namespace {

namespace fs = std::filesystem;

constexpr const char* indexFile = "list.json";

/// Such as left-2-000123.png.
bool isImageName(std::string_view name) {
    const std::size_t digits = name.find('-');
    return (name.starts_with("left-") || name.starts_with("right-")) && name.ends_with(".png") &&
           name.find_first_not_of("-0123456789", digits) == name.size() - 4;
}

Status requireReplaceable(const Path& folder) {
    std::error_code error;
    if (!fs::exists(folder, error)) {
        return {};
    }
    const auto isOurs = [](const fs::directory_entry& entry) {
        const std::string name = displayName(entry.path().filename());
        std::error_code ignored;
        return entry.is_regular_file(ignored) && (name == indexFile || isImageName(name));
    };
    if (!std::ranges::all_of(fs::directory_iterator(folder, error), isOurs) || error) {
        return fail(
            displayName(folder), 0,
            "the images go into a folder of this name, but it exists and is not just an earlier export.");
    }
    return {};
}

/// Not synced, as writeFile would for each of thousands of files.
Status writePlain(const Path& path, std::string_view bytes) {
    std::ofstream out(path, std::ios::binary);
    out << bytes;
    out.close();
    return out ? Status() : fail(std::generic_category().message(errno));
}

/// The newest image of a plane, which is encoded again only when its levels change.
struct PlaneImage {
    Levels levels;
    Result<std::string> png;

    void update(const ListPlane& plane, const Levels& now) {
        if (!now.agreesWith(levels, plane.run.first, plane.run.count)) {
            png = plane.imageOf(now);
            levels = now;
        }
    }
};

Result<Tally> writeImages(const Sequencer& sequencer, const ListSubject& subject, const Path& folder,
                          const Progress& progress) {
    std::vector<PlaneImage> images(subject.planes.size());
    Status written;
    const auto write = [&](const Moment& moment) {
        inParallel(images.size(), 1, [&](std::size_t first, std::size_t end) {
            for (std::size_t i = first; i < end; ++i) {
                images[i].update(subject.planes[i], moment.levels[subject.planes[i].side]);
            }
        });
        for (std::size_t i = 0; i < images.size() && written; ++i) {
            const Path file =
                folder / fmt::format("{}-{:07}.png", subject.planes[i].name(), moment.situation.tick);
            written = images[i].png.and_then([&](const std::string& png) { return writePlain(file, png); });
        }
    };
    const Result<Tally> tally = sequencer.play(write, [&](std::size_t done, std::size_t total) {
        return written && (!progress || progress(done, total));
    });
    if (written && tally) {
        written = writePlain(folder / indexFile, writeJson(describePlanes(subject)));
    }
    return written ? tally : fail(subject.fileStem, 0, "cannot be written: " + written.error().cause + ".");
}

} // namespace

Path imageFolderOf(const Path& name) {
    return Path(name).replace_extension();
}

Result<Tally> exportImages(const Sequencer& sequencer, const ListSubject& subject, const Path& folder,
                           const Progress& progress) {
    if (const Status free = requireReplaceable(folder); !free) {
        return fail(free.error());
    }
    const Path fresh = Path(folder).concat(fmt::format(".{:08x}.part", std::random_device()()));
    const Path old = Path(fresh).concat("-old");
    std::error_code error;
    const auto refusal = [&] {
        return fail(displayName(folder), 0, "cannot be written: " + error.message() + ".");
    };
    if (fs::create_directory(fresh, error); error) {
        return refusal();
    }
    Result<Tally> tally = writeImages(sequencer, subject, fresh, progress).and_then([&](const Tally& whole) {
        return requireReplaceable(folder).map([&] { return whole; });
    });
    std::error_code ignored;
    if (tally) {
        fs::rename(folder, old, ignored);
        if (fs::rename(fresh, folder, error); error) {
            fs::rename(old, folder, ignored);
            tally = refusal();
        }
    }
    fs::remove_all(tally ? old : fresh, ignored);
    return tally;
}

} // namespace beamwright

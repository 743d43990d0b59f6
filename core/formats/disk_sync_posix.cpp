#include "core/formats/disk_sync.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

namespace beamwright {

std::error_code syncToDisk(const std::filesystem::path& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return {errno, std::generic_category()};
    }
    const int error = ::fsync(descriptor) == 0 ? 0 : errno;
    ::close(descriptor);
    return {error, std::generic_category()};
}

} // namespace beamwright

#include "app/command_line.h"
#include "app/console.h"

#include <csignal>
#include <exception>

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A limit on file size is then an error of the write, like a full disk, and does not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    try {
        return beamwright::runCommandLine(argc, argv);
    } catch (const std::bad_alloc&) {
        return beamwright::reportError("there is not enough memory.");
    } catch (const std::exception& error) {
        return beamwright::reportError(error.what());
    }
}

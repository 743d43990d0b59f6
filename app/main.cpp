#include "app/command_line.h"
#include "app/console.h"

#include <exception>

int main(int argc, char** argv) {
    try {
        return beamwright::runCommandLine(argc, argv);
    } catch (const std::bad_alloc&) {
        return beamwright::reportError("there is not enough memory.");
    } catch (const std::exception& error) {
        return beamwright::reportError(error.what());
    }
}

#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

class QApplication;

namespace beamwright {

enum class Screen : std::uint8_t { Desktop, None };

/// Qt's application object, for as long as this lives. Where the desktop cannot be reached, the program ends
/// with an error message in place of Qt's abort.
class QtSession {
public:
    explicit QtSession(Screen screen);
    QtSession(const QtSession&) = delete;
    QtSession& operator=(const QtSession&) = delete;
    ~QtSession();

private:
    std::vector<std::string> words_;
    std::vector<char*> arguments_;
    int count_ = 0;
    std::unique_ptr<QApplication> application_;
};

} // namespace beamwright

#include "app/qt_session.h"

#include "app/console.h"

#include <QApplication>

#include <cstdlib>

namespace beamwright {
namespace {

void whileStarting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    static QString firstWarning;
    if (firstWarning.isEmpty() && type == QtWarningMsg) {
        firstWarning = text;
    }
    if (type == QtFatalMsg) {
        std::_Exit(reportError("the window cannot be opened: " +
                               (firstWarning.isEmpty() ? text : firstWarning).trimmed().toStdString() +
                               ". The subcommands need no display: see beamwright --help."));
    }
}

} // namespace

QtSession::QtSession(Screen screen) : words_{"beamwright"} {
    if (screen == Screen::None) {
        words_.insert(words_.end(), {"-platform", "offscreen"});
    }
    for (std::string& word : words_) {
        arguments_.push_back(word.data());
    }
    count_ = static_cast<int>(arguments_.size());
    arguments_.push_back(nullptr);

    const QtMessageHandler usual = qInstallMessageHandler(whileStarting);
    application_ = std::make_unique<QApplication>(count_, arguments_.data());
    qInstallMessageHandler(usual);
    QApplication::setOrganizationName("Beamwright");
    QApplication::setApplicationName("Beamwright");
}

QtSession::~QtSession() = default;

} // namespace beamwright

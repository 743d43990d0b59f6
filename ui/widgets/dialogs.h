#pragma once

#include "core/project/project.h"
#include "ui/widgets/number_field.h"

#include <chrono>
#include <optional>

class QLabel;

namespace beamwright {

/// `headline` says what did not happen; the message says where and why.
void showError(QWidget* parent, const QString& headline, const Message& message);

void showWarnings(QWidget* parent, const QString& headline, const std::vector<Message>& warnings);

/// The place of the button that was pressed. The first is the default, and the last is also Escape.
[[nodiscard]] std::size_t askWhich(QWidget* parent, const QString& title, const QString& text,
                                   const QStringList& buttons);

/// Says in the window's status bar, for a while, what has been done.
void showDone(QWidget& window, const QString& text, std::chrono::milliseconds time = std::chrono::seconds(6));

/// A label that wraps, and in which users' text stays text.
[[nodiscard]] QLabel* noteLabel(const QString& name, bool quiet = false, const QString& text = {});

struct NumberQuestion {
    NumberSpec spec;
    double value = 0.0;
};

/// The answers in order; nothing if cancelled.
[[nodiscard]] std::optional<std::vector<double>> askNumbers(QWidget* parent, const QString& title,
                                                            const std::vector<NumberQuestion>& questions);

[[nodiscard]] std::optional<Direction> askDirection(QWidget* parent, const QString& title, Direction direction);

/// Asks until the name is valid and, unless it is `current`, not taken.
[[nodiscard]] std::optional<std::string> askName(QWidget* parent, const QString& title,
                                                 const std::string& current,
                                                 const std::function<bool(const std::string&)>& isTaken);

/// A new name for one of the designs, functions or probes.
template <typename Item>
[[nodiscard]] std::optional<std::string> askNameAmong(QWidget* parent, const QString& title,
                                                      const std::vector<Item>& items, std::size_t index) {
    return askName(parent, title, items.at(index).name,
                   [&](const std::string& name) { return indexOf(items, name).has_value(); });
}

/// Asks for a name that is free among `items`, starting from `wanted`.
template <typename Item>
[[nodiscard]] std::optional<std::string> askNewName(QWidget* parent, const QString& title,
                                                    const std::vector<Item>& items, const std::string& wanted) {
    return askName(parent, title, freeName(items, wanted),
                   [&](const std::string& name) { return indexOf(items, name).has_value(); });
}

} // namespace beamwright

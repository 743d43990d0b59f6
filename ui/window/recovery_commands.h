#pragma once

#include "ui/document/autosave.h"

class QWidget;

namespace beamwright {

/// Offers, one after the other, the work that windows left behind when they died, until one is recovered.
/// `mayDiscard` is asked before the open project is replaced. Returns whether there was any to offer.
bool offerRecovery(QWidget& window, Document& document, Autosave& autosave,
                   const std::function<bool()>& mayDiscard);

} // namespace beamwright

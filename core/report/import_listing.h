#pragma once

#include "core/import/module_import.h"
#include "core/report/listing.h"

namespace beamwright {

/// A row for each source of an import: its number, file, flux, peak and what was detected.
[[nodiscard]] Listing importListing(const ImportedModule& imported);

} // namespace beamwright

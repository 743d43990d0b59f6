#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace beamwright {

/// The wiring of the chosen lamps, a row for each source.
class WiringModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { LampName, Number, SourceName, Channel, Watts, Curve, ColumnCount };

    WiringModel(Document& document, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

    /// Watts and curves go to the selected rows too. A channel that is taken changes places.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    void setSelectedRows(std::vector<std::size_t> rows) { selected_ = std::move(rows); }

Q_SIGNALS:
    /// Why what was typed was not taken; empty if it was.
    void refused(const QString& reason);

private:
    void refresh();

    Document* document_;
    Design shown_;
    std::vector<SourceId> rows_;
    std::vector<std::size_t> selected_;
};

} // namespace beamwright

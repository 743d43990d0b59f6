#include "core/base/version.h"
#include "ui/report/page_flow.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace beamwright {
namespace {

// A4 at 96 pixels to the inch.
constexpr QSizeF paperSize(794.0, 1123.0);
constexpr double sideMargin = (paperSize.width() - reportWidth) / 2.0;
constexpr double headMargin = 56.0;
constexpr double footMargin = 72.0;

void paintFoot(QPainter& painter, const ReportBlocks& report, std::size_t page, std::size_t pages) {
    const QPalette palette = paletteOf(Theme::Light);
    const QRectF foot(sideMargin, paperSize.height() - footMargin + 20.0, reportWidth, 20.0);
    painter.fillRect(QRectF(foot.topLeft(), QSizeF(reportWidth, 0.6)), palette.color(QPalette::Mid));
    painter.setFont(reportFont(10));
    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignVCenter,
                     QFontMetrics(reportFont(10))
                         .elidedText(report.title + ": " + report.subject, Qt::ElideRight, reportWidth - 110));
    painter.drawText(foot, Qt::AlignRight | Qt::AlignVCenter,
                     QObject::tr("Page %1 of %2").arg(page).arg(pages));
}

} // namespace

QByteArray pdfOf(const ReportBlocks& report) {
    const auto pages = paginate(stripsOf(report), paperSize.height() - headMargin - footMargin);
    QBuffer buffer;
    buffer.open(QBuffer::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title + ": " + report.subject);
    writer.setCreator("Beamwright " + toQt(version()));
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    // A recorded picture is scaled on a device whose resolution differs from its own.
    writer.setResolution(QPicture().logicalDpiX());

    QPainter painter(&writer);
    painter.scale(writer.resolution() / 96.0, writer.resolution() / 96.0);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        double y = headMargin;
        for (const Strip& strip : pages[page]) {
            y += strip.spaceAbove;
            painter.save();
            painter.translate(sideMargin, y);
            strip.paint(painter);
            painter.restore();
            y += strip.height;
        }
        paintFoot(painter, report, page + 1, pages.size());
    }
    painter.end();
    return buffer.data();
}

} // namespace beamwright

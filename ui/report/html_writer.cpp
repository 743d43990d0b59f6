#include "ui/report/report_blocks.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/wording.h"

#include <QBuffer>
#include <QFile>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace beamwright {
namespace {

QString element(const QString& tag, const QString& attributes, const QString& text) {
    return "<" + tag + attributes + ">" + text.toHtmlEscaped() + "</" + tag + ">";
}

QString classesOf(QStringList names) {
    names.removeAll("");
    return names.isEmpty() ? "" : " class=\"" + names.join(' ') + '"';
}

QString classOfTone(Tone tone) {
    return std::array{"", "good", "doubtful", "bad"}.at(static_cast<std::size_t>(tone));
}

QString markup(const ReportBlocks::Heading& heading) {
    return element(QString("h%1").arg(heading.level + 1), {}, heading.text);
}

QString markup(const ReportBlocks::Paragraph& paragraph) {
    return element("p", classesOf({paragraph.quiet ? "quiet" : ""}), paragraph.text);
}

QString markup(const ReportBlocks::Banner& banner) {
    return element("p", classesOf({"banner", classOfTone(banner.sentence.tone)}), toQt(banner.sentence.text));
}

QString markup(const ReportBlocks::Grid& grid) {
    const Listing& listing = grid.listing;
    QStringList kinds;
    for (std::size_t column = 0; column < listing.heads.size(); ++column) {
        kinds << (listing.isNumeric(column) ? "number" : "");
    }
    QString html = "<table" + classesOf({grid.headless ? "facts" : "", grid.code ? "code" : ""}) + ">\n";
    if (!grid.headless) {
        html += "<thead><tr>";
        for (int column = 0; column < kinds.size(); ++column) {
            html += element("th", classesOf({kinds[column]}), toQt(listing.heads[column]));
        }
        html += "</tr></thead>\n";
    }
    for (const std::vector<ListingCell>& row : listing.rows) {
        html += "<tr>";
        for (int column = 0; column < kinds.size(); ++column) {
            html +=
                element("td", classesOf({kinds[column], classOfTone(row[column].tone)}), cellText(row[column]));
        }
        html += "</tr>\n";
    }
    return html + "</table>";
}

QString markup(const ReportBlocks::Drawing& drawing) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(drawing.picture.logicalDpiX());
    generator.setViewBox(QRect({0, 0}, drawing.size));
    QPainter(&generator).drawPicture(0, 0, drawing.picture);

    // Qt writes a whole document, and a group for every change of state, most of them empty.
    QString body = QString::fromUtf8(buffer.data()).section("</defs>", 1);
    body.remove(QRegularExpression("<g [^>]*>\\s*</g>\\s*"));
    return QString(R"(<figure><svg viewBox="0 0 %1 %2" role="img">)")
               .arg(drawing.size.width())
               .arg(drawing.size.height()) +
           body + (drawing.caption.isEmpty() ? "" : element("figcaption", {}, drawing.caption)) + "</figure>";
}

} // namespace

QByteArray htmlOf(const ReportBlocks& report) {
    QFile sheet(":/report.css");
    const QString style = sheet.open(QFile::ReadOnly) ? QString::fromUtf8(sheet.readAll()) : QString();
    QString html = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n" +
                   element("title", {}, report.title + ": " + report.subject) + "\n<style>\n" + style +
                   "</style>\n</head>\n<body>\n";
    for (const ReportBlocks::Block& block : report.blocks) {
        html += std::visit([](const auto& content) { return markup(content); }, block) + '\n';
    }
    return (html + "</body>\n</html>\n").toUtf8();
}

} // namespace beamwright

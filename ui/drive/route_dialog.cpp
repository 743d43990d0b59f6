#include "ui/drive/route_dialog.h"

#include "core/project/project_drive.h"
#include "ui/drive/route_map.h"
#include "ui/pixels/number_form.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QLineEdit>

namespace beamwright {
namespace {

QString summaryOf(const Route& route) {
    constexpr std::size_t mostNamed = 12;
    std::vector<std::string> roads = route.roads();
    if (roads.size() > mostNamed) {
        roads.resize(mostNamed);
        roads.emplace_back("…");
    }
    return tr("%1 km, over road %2. Click a road on the map to go via it.")
        .arg(fixedText(route.length() / 1000.0, 2), toQt(roads).join(" → "));
}

} // namespace

SharedRoute askRoute(QWidget& window, const SharedRoute& current) {
    const SharedNetwork& network = current->network();
    std::vector<RoutePlan> starts{{}};
    QStringList titles{tr("Where it is longest")};
    std::size_t chosen = 0;
    for (const NetworkRoad& road : network->roads) {
        for (const Leg& leg : entriesOf(road)) {
            const RoutePlan& plan = current->plan();
            chosen = road.id == plan.road && leg.lane->id == current->legs().front().lane->id ? starts.size()
                                                                                              : chosen;
            starts.push_back({road.id, leg.lane->id});
            titles << tr("Road %1, lane %2").arg(toQt(road.id)).arg(leg.lane->id);
        }
    }
    NumberForm form(window, tr("Route"));
    auto* start = new ChoiceBox(tr("Start"), 18);
    start->setObjectName("routeStart");
    start->showChoices(titles, chosen);
    auto* via = new QLineEdit(toQt(current->plan().via).join(", "));
    via->setObjectName("routeVia");
    via->setPlaceholderText(tr("Road ids, with commas"));
    auto* map = new RouteMap(network, [via](const std::string& road) {
        via->setText((via->text().trimmed().isEmpty() ? QString() : via->text() + ", ") + toQt(road));
    });
    form.addRow(tr("Start"), start);
    form.addRow(tr("Via"), via);
    form.addBeside(map);
    QObject::connect(start, &QComboBox::activated, &form, &NumberForm::changed);
    QObject::connect(via, &QLineEdit::textChanged, &form, &NumberForm::changed);

    SharedRoute route;
    const auto refresh = [&] {
        RoutePlan plan = starts.at(start->currentIndex());
        for (const QString& id : via->text().split(',')) {
            if (!id.trimmed().isEmpty()) {
                plan.via.push_back(id.trimmed().toStdString());
            }
        }
        const Result<SharedRoute> found = plan == current->plan() ? current : routeOn(network, plan);
        route = found.value_or(nullptr);
        map->showRoute(route);
        return found.map([](const SharedRoute& way) { return summaryOf(*way); });
    };
    return form.run(refresh) ? route : nullptr;
}

} // namespace beamwright

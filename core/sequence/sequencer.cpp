#include "core/sequence/sequencer.h"

#include "core/lamp/power.h"

namespace beamwright {
namespace {

template <typename Pick>
FlatLevels eachOf(FlatLevels first, const FlatLevels& second, Pick pick) {
    std::ranges::transform(first, second, first.begin(), pick);
    return first;
}

FlatLevels heldToPower(const LampModel& model, const FlatLevels& levels) {
    return model.flatten(withinPowerLimit(model.design(), model.unflatten(levels)));
}

/// Takes away only what lies above the floor.
FlatLevels heldToPower(const LampModel& model, const FlatLevels& levels, const FlatLevels& floor) {
    DesignLevels held = model.unflatten(levels);
    const DesignLevels least = model.unflatten(eachOf(floor, levels, std::ranges::min));
    for (const Side side : bothSides) {
        held[side] = withinPowerLimit(model.design().lamps[side], held[side], least[side]);
    }
    return model.flatten(held);
}

} // namespace

Sequencer::Sequencer(std::shared_ptr<const LampModel> model, std::shared_ptr<const Sequence> sequence,
                     BaseLevels base)
    : model_(std::move(model)), sequence_(std::move(sequence)), base_(std::move(base)), journey_(*sequence_),
      shift_(*model_) {}

Result<Sequencer> Sequencer::make(std::shared_ptr<const LampModel> model, Sequence sequence) {
    if (model->size() == 0) {
        return fail("the design has no sources yet. Import photometry into it first.");
    }
    auto shared = std::make_shared<const Sequence>(std::move(sequence));
    auto base = checkProtection(shared->settings).and_then([&] { return BaseLevels::make(*model, *shared); });
    if (!base) {
        return fail(base.error());
    }
    Sequencer sequencer(std::move(model), std::move(shared), std::move(*base));
    return sequencer.findLowAndHigh().map([&] { return std::move(sequencer); });
}

Result<Sequencer> Sequencer::make(const Design& design, Sequence sequence) {
    return make(std::make_shared<const LampModel>(design), std::move(sequence));
}

Status Sequencer::findLowAndHigh() {
    const Result<FlatLevels> low = functionLevels(*model_, sequence_->settings.lowFunction);
    const Result<FlatLevels> high = functionLevels(*model_, sequence_->settings.highFunction);
    if (!sequence_->clips(LightFunction::GlareFree).empty() && !(low && high)) {
        return fail(low ? high.error() : low.error());
    }
    // Without a low beam, all light counts as added.
    low_ = heldToPower(*model_, low.value_or(FlatLevels(model_->size())));
    high_ = high.value_or(low_);
    return {};
}

bool Sequencer::isRunning(LightFunction function, const Situation& situation) const {
    return isOn(sequence_->clips(function), situation.time());
}

std::vector<glm::dvec3> Sequencer::lightObjects(SequenceState& state, const ObjectScene& scene,
                                                FlatLevels& levels) const {
    std::vector<glm::dvec3> path;
    if (isRunning(LightFunction::Escape, scene.situation)) {
        path = escapePath(scene);
        lightPath(scene, path, levels);
    }
    if (isRunning(LightFunction::MarkingLight, scene.situation)) {
        markPedestrians(scene, state.markedSince, levels);
    } else {
        state.markedSince.clear();
    }
    return path;
}

Status Sequencer::runScripts(SequenceState& state, const ScriptInputs& inputs, FlatLevels& levels) const {
    const std::vector<Script>& scripts = sequence_->scripts;
    state.memories.resize(scripts.size());
    Status status;
    for (std::size_t i = 0; i < scripts.size() && status; ++i) {
        if (isOn(scripts[i].clips, inputs.situation.time())) {
            status = runScript(scripts[i], inputs, state.memories[i], levels);
        }
    }
    return status;
}

FlatLevels Sequencer::guard(SequenceState& state, GlareSurvey& survey, std::span<const Detection> objects,
                            const FlatLevels& base, const FlatLevels& wished) const {
    const Settings& settings = sequence_->settings;
    std::vector<Protection> protections;
    for (const auto& [user, doubt] : objects) {
        if (const auto protection = protectionOf(settings, user, doubt)) {
            protections.push_back(*protection);
        }
    }
    // Whatever any function or script adds to the low beam can be taken away again.
    const FlatLevels floor =
        eachOf(eachOf(low_, model_->quantise(base), std::ranges::min), wished, std::ranges::min);
    const Leeway leeway = state.pacing.leewayWithin(floor, wished);
    const FlatLevels chosen = settings.method == GlareMethod::Photometry
                                  ? glareFreeLevels(survey, protections, leeway, state.tightSpots)
                                  : maskedLevels(survey, protections, leeway, Degrees{settings.maskMargin});
    return state.pacing.approach(*model_, leeway, heldToPower(*model_, chosen, floor));
}

void Sequencer::measure(Moment& moment, GlareSurvey& survey, const FlatLevels& levels) const {
    moment.levels = model_->unflatten(levels);
    for (const Sighting& user : moment.situation.users) {
        if (const auto protection = protectionOf(sequence_->settings, user)) {
            moment.exposures.push_back(survey.judge(*protection, levels));
        }
    }
    for (std::size_t k = 0; k < levels.size(); ++k) {
        const float offered = std::max(high_[k] - low_[k], 0.0F);
        moment.offered.value += model_->emitters()[k].flux * offered;
        moment.kept.value += model_->emitters()[k].flux * std::clamp(levels[k] - low_[k], 0.0F, offered);
    }
}

Result<Moment> Sequencer::step(SequenceState& state, Situation situation) const {
    const Settings& settings = sequence_->settings;
    const BeamAim aim = nextAim(state.aim, *sequence_, situation);
    state.aim = aim;
    Moment moment{.situation = std::move(situation), .levelling = aim.byMotor};
    const Situation& now = moment.situation;
    const std::vector<Detection> objects = observe(state.camera, settings.camera, now);
    GlareSurvey survey(*model_, moment.tilt(), low_);
    const bool guarded = isRunning(LightFunction::GlareFree, now);

    // First what is wished for, then what glare and power allow of it.
    const FlatLevels base = shift_.shifted(base_.cuedAt(now.time()), aim.byLevels);
    FlatLevels wished = base;
    if (guarded && now.speed >= settings.leastSpeed) {
        wished = eachOf(base, shift_.shifted(high_, aim.byLevels), std::ranges::max);
    }
    base_.applyKeys(now.time(), wished);
    const FlatLevels dipped = eachOf(base, shift_.shifted(low_, aim.byLevels), std::ranges::min);
    const ObjectScene scene{*model_, survey.poses(), settings, now, objects, dipped};
    FlatLevels takenForSigns = wished;
    if (isRunning(LightFunction::Signs, now)) {
        dimSigns(scene, wished);
    }
    takenForSigns = eachOf(std::move(takenForSigns), wished, std::minus<>());
    moment.escapePath = lightObjects(state, scene, wished);
    if (const Status ran = runScripts(state, {*model_, *sequence_, now, objects}, wished); !ran) {
        return fail(ran.error());
    }
    wished = model_->quantise(std::move(wished));

    const FlatLevels levels =
        guarded ? guard(state, survey, objects, base, wished) : heldToPower(*model_, wished);
    // A source that dims for a sign waits like one that dims for a driver. Flashes and keys do not.
    state.pacing.remember(levels, eachOf(wished, takenForSigns, std::plus<>()),
                          guarded ? static_cast<int>(tickAt(settings.hold / 1000.0)) : 0);
    measure(moment, survey, levels);
    return moment;
}

Result<Tally> Sequencer::play(const std::function<void(const Moment&)>& visit, const Progress& progress) const {
    SequenceState state;
    Tally tally;
    const std::size_t count = sequence_->tickCount();
    for (std::size_t tick = 0; tick < count; ++tick) {
        const Result<Moment> moment = step(state, situationAt(tick));
        if (!moment) {
            return fail(moment.error());
        }
        tally.add(*moment);
        if (visit) {
            visit(*moment);
        }
        if (progress && !progress(tick + 1, count)) {
            return fail("cancelled.");
        }
    }
    return tally;
}

} // namespace beamwright

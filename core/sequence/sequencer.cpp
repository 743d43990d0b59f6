#include "core/sequence/sequencer.h"

#include "core/lamp/power.h"
#include "core/simd/row_kernels.h"

namespace beamwright {
namespace {

/// Takes away only what lies above the floor, which must be nowhere above the levels.
DesignLevels heldToPower(const Design& design, DesignLevels levels, const DesignLevels& floor) {
    for (const Side side : bothSides) {
        levels[side] = withinPowerLimit(design.lamps[side], levels[side], floor[side]);
    }
    return levels;
}

double meanOf(const LampModel::Array& array, const DesignLevels& levels, SumMemo& memo) {
    return memo.of(levels[array.side],
                   [&](std::size_t page) { return array.pixels->meanOnPage(array.imageIn(levels), page); });
}

/// The part of an array's mean level, from one page, that lies between `low` and `offered` above that.
double keptOnPage(const LampModel::Array& array, const Levels& levels, const Levels& low, const Levels& offered,
                  std::size_t page) {
    PageCopy copy(levels, page);
    const auto [start, count] = copy.partOf(array.run);
    const std::span<float> kept = copy.levels().subspan(start, count);
    const auto lows = low.page(page).subspan(start);
    const auto offers = offered.page(page).subspan(start);
    for (std::size_t i = 0; i < kept.size(); ++i) {
        const float above = kept[i] - (kept[i] < lows[i] ? kept[i] : lows[i]);
        kept[i] = above < offers[i] ? above : offers[i];
    }
    return count == 0
               ? 0.0
               : rows::dot(kept, &array.pixels->shares()[page * Levels::pageSize + start - array.run.first]);
}

} // namespace

Sequencer::Sequencer(std::shared_ptr<const LampModel> model, std::shared_ptr<const Sequence> sequence,
                     BaseLevels base)
    : model_(std::move(model)), sequence_(std::move(sequence)), base_(std::move(base)), journey_(*sequence_),
      shift_(*model_) {}

Result<Sequencer> Sequencer::make(std::shared_ptr<const LampModel> model, Sequence sequence) {
    if (!hasSources(model->design())) {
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
    const Result<DesignLevels> low = functionLevels(*model_, sequence_->settings.lowFunction);
    const Result<DesignLevels> high = functionLevels(*model_, sequence_->settings.highFunction);
    if (!sequence_->clips(LightFunction::GlareFree).empty() && !(low && high)) {
        return fail(low ? high.error() : low.error());
    }
    // Without a low beam, all light counts as added.
    low_ = LowBeam(*model_, withinPowerLimit(design(), low.value_or(uniformLevels(design(), 0.0F))));
    high_ = high.value_or(low_.levels);
    offered_ = LevelsMemo().excessOf(high_, low_.levels);
    for (const LampModel::Emitter& emitter : model_->emitters()) {
        offeredFlux_.value += emitter.flux * offered_[emitter.id.side][emitter.id.index];
    }
    for (const LampModel::Array& array : model_->arrays()) {
        offeredFlux_.value += array.flux * array.pixels->meanOf(array.imageIn(offered_));
    }
    return {};
}

int Sequencer::holdTicks() const {
    return static_cast<int>(tickAt(sequence_->settings.hold / 1000.0));
}

bool Sequencer::isRunning(LightFunction function, const Situation& situation) const {
    return isOn(sequence_->clips(function), situation.time());
}

std::vector<glm::dvec3> Sequencer::lightObjects(SequenceState& state, const ObjectScene& scene,
                                                DesignLevels& levels) const {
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

Status Sequencer::runScripts(SequenceState& state, const ScriptInputs& inputs, DesignLevels& levels) const {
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

DesignLevels Sequencer::guard(SequenceState& state, GlareSurvey& survey, std::span<const Detection> objects,
                              const DesignLevels& base, const DesignLevels& wished) const {
    const Settings& settings = sequence_->settings;
    std::vector<Protection> protections;
    for (const auto& [user, doubt] : objects) {
        if (const auto protection = protectionOf(settings, user, doubt)) {
            protections.push_back(*protection);
        }
    }
    // Whatever any function or script adds to the low beam can be taken away again.
    TickMemos& memos = state.memos;
    const DesignLevels& floor = memos.floor.lowerOf(
        memos.baseWithinLow.lowerOf(low_.levels, memos.base.quantisedOf(design(), base)), wished);
    const DesignLevels& range = memos.range.excessOf(wished, floor);
    std::vector<double> meanRanges;
    for (const LampModel::Array& array : model_->arrays()) {
        meanRanges.push_back(meanOf(array, range, memos.arrays[meanRanges.size()].range));
    }
    const Headroom headroom{floor, wished, range, meanRanges};
    const Leeway leeway = state.pacing.leewayWithin(model_->flatten(floor), model_->flatten(wished));
    const DesignLevels chosen =
        heldToPower(design(),
                    settings.method == GlareMethod::Photometry
                        ? glareFreeLevels(survey, protections, leeway, headroom, state.tightSpots)
                        : maskedLevels(survey, protections, leeway, headroom, Degrees{settings.maskMargin}),
                    floor);
    const FlatLevels emitters = state.pacing.approach(*model_, leeway, model_->flatten(chosen));
    return state.pixelPacing.approach(*model_, model_->withEmitters(chosen, emitters), headroom, holdTicks());
}

void Sequencer::measure(Moment& moment, GlareSurvey& survey, TickMemos& memos) const {
    const DesignLevels& levels = moment.levels;
    moment.offered = offeredFlux_;
    for (const LampModel::Emitter& emitter : model_->emitters()) {
        const auto [side, k] = emitter.id;
        moment.kept.value +=
            emitter.flux * std::clamp(levels[side][k] - low_.levels[side][k], 0.0F, offered_[side][k]);
    }
    std::vector<double> means;
    for (const LampModel::Array& array : model_->arrays()) {
        TickMemos::OfArray& own = memos.arrays[means.size()];
        const Side side = array.side;
        moment.kept.value += array.flux * own.kept.of(levels[side], [&](std::size_t page) {
            return keptOnPage(array, levels[side], low_.levels[side], offered_[side], page);
        });
        means.push_back(meanOf(array, levels, own.mean));
    }
    for (const Sighting& user : moment.situation.users) {
        if (const auto protection = protectionOf(sequence_->settings, user)) {
            moment.exposures.push_back(survey.judge(*protection, levels, means));
        }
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
    TickMemos& memos = state.memos;
    memos.arrays.resize(model_->arrays().size());

    // First what is wished for, then what glare and power allow of it.
    const DesignLevels& base = memos.shiftedBase.of(shift_, base_.cuedAt(now.time()), aim.byLevels);
    DesignLevels wished = guarded && now.speed >= settings.leastSpeed
                              ? memos.raised.higherOf(base, memos.shiftedHigh.of(shift_, high_, aim.byLevels))
                              : base;
    base_.applyKeys(now.time(), wished);
    const bool dips = isRunning(LightFunction::Signs, now) || isRunning(LightFunction::MarkingLight, now);
    const DesignLevels& dipped =
        dips ? memos.dipped.lowerOf(base, memos.shiftedLow.of(shift_, low_.levels, aim.byLevels)) : base;
    const ObjectScene scene{*model_, survey.poses(), settings, now, objects, dipped};
    FlatLevels takenForSigns = model_->flatten(wished);
    if (isRunning(LightFunction::Signs, now)) {
        dimSigns(scene, wished);
    }
    std::ranges::transform(takenForSigns, model_->flatten(wished), takenForSigns.begin(), std::minus<>());
    moment.escapePath = lightObjects(state, scene, wished);
    if (const Status ran = runScripts(state, {*model_, *sequence_, now, objects}, wished); !ran) {
        return fail(ran.error());
    }
    wished = memos.wished.quantisedOf(design(), wished);

    moment.levels = guarded ? guard(state, survey, objects, base, wished) : withinPowerLimit(design(), wished);
    if (!guarded) {
        state.pixelPacing.follow(moment.levels);
    }
    // An emitter that dims for a sign waits like one that dims for a driver. Flashes and keys do not.
    FlatLevels undimmed = model_->flatten(wished);
    std::ranges::transform(undimmed, takenForSigns, undimmed.begin(), std::plus<>());
    state.pacing.remember(model_->flatten(moment.levels), undimmed, guarded ? holdTicks() : 0);
    measure(moment, survey, memos);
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

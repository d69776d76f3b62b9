#pragma once

#include "core/document/snapshot/selection.h"

#include <chrono>

namespace ems::ui {

/// The steps in which one thing is decoded, each with the bits that it reads. They are counted from 0.
class StepSequence {
public:
    StepSequence() = default;
    StepSequence(const StepSequence&) = delete;
    StepSequence& operator=(const StepSequence&) = delete;
    virtual ~StepSequence() = default;

    std::size_t count() const { return m_count; }

    /// Of a step that a segment boundary cuts, the bits before the cut. None if its bits are not known.
    std::optional<PartBits> placeOf(std::size_t step) const;

    /// The last step that reads selected bits, so that all of the selection is shown decoded.
    std::optional<std::size_t> stepFor(std::span<const PartBits> selected) const;

    /// What happens in a step, in a sentence or two.
    virtual std::vector<Phrase> explain(std::size_t step) const = 0;

    /// How long the step is shown in playing.
    virtual std::chrono::milliseconds durationOf(std::size_t step) const;

    /// What the steps from `first` up to `end` sound like. None unless `first` is a note or a rest.
    virtual std::optional<Melody> soundOf(std::size_t /*first*/, std::size_t /*end*/) const { return {}; }

protected:
    /// Returns the new step.
    std::size_t addStep(std::span<const PartBits> places);
    void addPlace(std::size_t step, const PartBits& place);

private:
    struct StepPlace {
        std::size_t step = 0;
        PartBits place;
    };

    std::vector<StepPlace> m_places;  ///< Sorted by step.
    std::size_t m_count = 0;
};

/// Where bits of an object's data lie in the PDUs. `mappings` are sorted by offset.
std::vector<PartBits> placesOf(std::span<const OctetMapping> mappings, const BitRange& bits);

/// The object at a position of the content, or null.
const Object* objectAtPosition(const DecodedMessage& decoded, std::size_t position);

}  // namespace ems::ui

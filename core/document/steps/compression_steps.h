#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/step_sequence.h"

namespace ems::ui {

/// How a compressed stream expands: a step for each literal block and each slice (9.2.3.24.10.1.15.3).
class CompressionSteps : public StepSequence {
public:
    CompressionSteps(const MessageSnapshot& snapshot, std::size_t streamIndex);

    const Bytes& output() const { return m_stream.expansion.output; }
    const LzssToken& token(std::size_t step) const { return m_stream.expansion.tokens[step]; }
    /// The step that writes an octet of the output.
    std::size_t stepOfOctet(std::size_t offset) const;

    /// The octets of the stream that have been read after a step, without the stream's header.
    std::size_t octetsRead(std::size_t step) const;

    /// The picture or animation that the step writes to, or null.
    const ExpandedPixels* pixelsAt(std::size_t step) const;

    std::vector<Phrase> explain(std::size_t step) const override;

private:
    const ExpandedStream& m_stream;
};

}  // namespace ems::ui

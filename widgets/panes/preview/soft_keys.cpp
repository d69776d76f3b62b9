#include "widgets/panes/preview/soft_keys.h"

#include "core/media/render/drawing_painter.h"
#include "core/platform/translation/language.h"

#include <algorithm>

namespace ems::ui {

void SoftKeys::setContent(const Content& content) {
    const std::vector<Prompted> before = std::exchange(m_prompted, {});
    const std::size_t framesBefore = std::exchange(m_frames, 1);
    m_protected.clear();
    m_notices.clear();
    for (const auto [position, object] : objectsOf(content)) {
        if (object->prompt)
            m_prompted.push_back({position, translated(kindOf(object->media))});
        if (!object->forward) {
            m_protected.push_back(position);
            m_notices << tr("Cannot be forwarded: %1").arg(translated(kindOf(object->media)));
        }
        if (const auto* drawing = std::get_if<Drawing>(&object->media))
            m_frames = std::max(m_frames, frameCountOf(*drawing));
    }
    m_notices.removeDuplicates();
    if (framesBefore != m_frames ||
        !std::ranges::equal(before, m_prompted, {}, &Prompted::name, &Prompted::name))
        reset();
}

void SoftKeys::reset() {
    m_kept.clear();
    m_frame = 0;
}

std::optional<SoftKeys::Offer> SoftKeys::offer() const {
    if (m_kept.size() < m_prompted.size()) {
        const Prompted& next = m_prompted[m_kept.size()];
        return Offer{tr("Keep this %1?").arg(next.name), {tr("Keep"), tr("Discard")}, next.position};
    }
    const QString again = m_prompted.empty() ? QString() : tr("Ask Again");
    if (m_frames > 1)
        return Offer{tr("Frame %1 of %2").arg(m_frame + 1).arg(m_frames), {tr("Next"), again}, {}};
    if (m_prompted.empty())
        return std::nullopt;
    return Offer{(m_kept.back() ? tr("Kept: %1") : tr("Discarded: %1")).arg(m_prompted.back().name),
                 {QString(), again},
                 {}};
}

void SoftKeys::press(Key key) {
    if (m_kept.size() < m_prompted.size())
        m_kept.push_back(key == Left);
    else if (key == Left)
        m_frame = (m_frame + 1) % m_frames;
    else
        m_kept.clear();
}

std::vector<std::size_t> SoftKeys::discardedPositions() const {
    std::vector<std::size_t> positions;
    for (std::size_t index = 0; index < m_kept.size(); ++index)
        if (!m_kept[index])
            positions.push_back(m_prompted[index].position);
    return positions;
}

}  // namespace ems::ui

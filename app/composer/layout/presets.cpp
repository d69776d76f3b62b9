#include "app/composer/layout/presets.h"

#include <array>
#include <utility>

namespace ems::ui {

const Preset& presetOf(Layout layout) {
    using enum PaneId;
    constexpr Qt::Orientation kRight = Qt::Horizontal;
    constexpr Qt::Orientation kBelow = Qt::Vertical;
    static const std::array<Preset, kLayoutCount> presets{
        Preset{"compose",
               {{Lessons, Messages, kRight},
                {Messages, Overview, kBelow},
                {Messages, Editor, kRight},
                {Editor, Handset, kRight},
                {Overview, Octets, kBelow},
                {Overview, Inspector, kRight}},
               {{Lessons, 22, 100},
                {Messages, 84, 55},
                {Editor, 66, 55},
                {Handset, 34, 55},
                {Overview, 58, 45},
                {Inspector, 42, 45},
                {Octets, 100, 50}},
               {Editor, Handset, Overview}},
        Preset{"inspect",
               {{Lessons, Messages, kRight},
                {Messages, Overview, kBelow},
                {Overview, Octets, kBelow},
                {Messages, Editor, kRight},
                {Editor, Handset, kRight},
                {Handset, Inspector, kRight}},
               {{Lessons, 22, 100},
                {Messages, 34, 42},
                {Editor, 30, 42},
                {Handset, 20, 42},
                {Inspector, 50, 42},
                {Overview, 100, 13},
                {Octets, 100, 45}},
               {Editor, Handset, Overview, Octets, Inspector}},
        // Each step of a lesson chooses the panes in the middle.
        Preset{"teach",
               {{Lessons, Messages, kRight},
                {Messages, Handset, kRight},
                {Messages, Editor, kBelow},
                {Editor, Overview, kBelow},
                {Overview, Octets, kBelow},
                {Octets, Inspector, kBelow}},
               {{Lessons, 25, 100},
                {Messages, 44, 30},
                {Editor, 44, 22},
                {Overview, 44, 24},
                {Octets, 44, 30},
                {Inspector, 44, 66},
                {Handset, 31, 100}},
               {Lessons, Editor, Handset, Inspector}}};
    return presets[std::to_underlying(layout)];
}

}  // namespace ems::ui

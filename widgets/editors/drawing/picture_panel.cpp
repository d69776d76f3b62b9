#include "widgets/editors/drawing/picture_panel.h"

#include "widgets/editors/drawing/arrange.h"

namespace ems::ui::drawing_editor {

namespace {

/// Powers of 4/3, which the compact grid can have (G.1.3.1).
constexpr std::array kAspects{1.0, 4.0 / 3, 16.0 / 9, 64.0 / 27, 3.0 / 4, 9.0 / 16};

}  // namespace

PicturePanel::PicturePanel(DrawingDocument& document, QWidget* parent) : DrawingPanel(document, parent) {
    addAspect();
    const auto paint = [&document](wvg::Color chosen) {
        document.edit(tr("Change Background"),
                      [&](DrawingState& edited) { setPageBackground(edited, chosen); });
    };
    form().addRow(
        tr("Background"),
        makeColorComboBox({[this] { return drawing::backgroundOf(state().drawing, state().page); }, paint}));
    form().addRow({}, makeSwatches(paint));
    addInfo(tr("Title"), &wvg::GeneralInfo::title, tr("Change Title"));
    addInfo(tr("Author"), &wvg::GeneralInfo::author, tr("Change Author"));
    form().showRowsWhen([this] { return state().page > 0; });
    form().addCheckBox(tr("Keep the frame before under this one"),
                       {[this] { return state().drawing.pages[state().page].keepsPrevious; },
                        [&document](bool on) {
                            document.edit(tr("Change Frame"), [&](DrawingState& edited) {
                                edited.drawing.pages[edited.page].keepsPrevious = on;
                            });
                        }});
    refresh();
}

void PicturePanel::addAspect() {
    const auto currentAspect = [this] { return state().drawing.width / state().drawing.height; };
    const auto indexOf = [currentAspect] {
        const auto found = std::ranges::find_if(
            kAspects, [&](double aspect) { return qFuzzyCompare(aspect, currentAspect()); });
        return found == kAspects.end() ? -1 : static_cast<int>(found - kAspects.begin());
    };
    QComboBox* box = form().addComboBox(tr("Aspect"),
                                        {tr("Square"), tr("Wide, 4:3"), tr("Wide, 16:9"), tr("Banner, 64:27"),
                                         tr("Tall, 3:4"), tr("Tall, 9:16")},
                                        {indexOf, [this, indexOf](int index) {
                                             if (index == indexOf())
                                                 return;
                                             document().edit(tr("Change Aspect"), [&](DrawingState& edited) {
                                                 edited.drawing.width =
                                                     edited.drawing.height * kAspects.at(index);
                                                 edited.drawing.grid.reset();
                                                 edited.detail.keepsGrid = false;
                                             });
                                         }});
    onRefresh([this, box, currentAspect] {
        box->setPlaceholderText(tr("%1:1").arg(locale().toString(currentAspect(), 'g', 3)));
    });
    box->setToolTip(
        tr("The picture grows or shrinks at the right. What falls outside is kept, but not seen."));
}

void PicturePanel::addInfo(const QString& label, std::u16string wvg::GeneralInfo::* member,
                           const QString& step) {
    const auto get = [this, member] { return QString::fromStdU16String(state().drawing.info.*member); };
    const auto set = [this, member, step](const QString& text) {
        document().edit(
            step, [&](DrawingState& edited) { edited.drawing.info.*member = text.toStdU16String(); },
            UndoMerge::Continuous);
    };
    form().addRow(label, form().context().bindText(new QLineEdit, {get, set}))->setMaxLength(kMaxCharacters);
}

}  // namespace ems::ui::drawing_editor

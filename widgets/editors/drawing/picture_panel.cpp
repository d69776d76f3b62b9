#include "widgets/editors/drawing/picture_panel.h"

#include "widgets/editors/drawing/arrange.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>

namespace ems::ui::sketch {

namespace {

/// Powers of 4/3, which the compact grid can have (G.1.3.1).
constexpr std::array kAspects{1.0, 4.0 / 3, 16.0 / 9, 64.0 / 27, 3.0 / 4, 9.0 / 16};

}  // namespace

PicturePanel::PicturePanel(Document& document, QWidget* parent) : Form(document, parent) {
    addAspect();
    const auto paint = [&document](wvg::Colour chosen) {
        document.edit(tr("Change Background"), [&](Sheet& edited) { setPageBackground(edited, chosen); });
    };
    addRow(tr("Background"),
           colour({[this] { return drawing::backgroundOf(sheet().drawing, sheet().page); }, paint}));
    addRow({}, swatches(paint));
    addRow(tr("Title"), line(information(&wvg::GeneralInfo::title, tr("Change Title"))));
    addRow(tr("Author"), line(information(&wvg::GeneralInfo::author, tr("Change Author"))));
    when([this] { return sheet().page > 0; });
    addRow({}, check(tr("Keep the frame before under this one"),
                     {[this] { return sheet().drawing.pages[sheet().page].keepsPrevious; },
                      [&document](bool on) {
                          document.edit(tr("Change Frame"), [&](Sheet& edited) {
                              edited.drawing.pages[edited.page].keepsPrevious = on;
                          });
                      }}));
    refresh();
}

void PicturePanel::addAspect() {
    const auto present = [this] { return sheet().drawing.width / sheet().drawing.height; };
    const auto indexOf = [present] {
        const auto* found =
            std::ranges::find_if(kAspects, [&](double aspect) { return qFuzzyCompare(aspect, present()); });
        return found == kAspects.end() ? -1 : static_cast<int>(found - kAspects.begin());
    };
    QComboBox* box = choice({tr("Square"), tr("Wide, 4:3"), tr("Wide, 16:9"), tr("Banner, 64:27"),
                             tr("Tall, 3:4"), tr("Tall, 9:16")},
                            {indexOf, [this, indexOf](int index) {
                                 if (index == indexOf())
                                     return;
                                 document().edit(tr("Change Aspect"), [&](Sheet& edited) {
                                     edited.drawing.width = edited.drawing.height * kAspects.at(index);
                                     edited.drawing.grid.reset();
                                     edited.detail.keepsGrid = false;
                                 });
                             }});
    onRefresh([this, box, present] {
        box->setPlaceholderText(tr("%1:1").arg(locale().toString(present(), 'g', 3)));
    });
    box->setToolTip(
        tr("The picture grows or shrinks at the right. What falls outside is kept, but not seen."));
    addRow(tr("Aspect"), box);
}

Binding<std::u16string> PicturePanel::information(std::u16string wvg::GeneralInfo::* member,
                                                  const QString& label) {
    return {[this, member] { return sheet().drawing.info.*member; },
            [this, member, label](const std::u16string& text) {
                document().edit(
                    label, [&](Sheet& edited) { edited.drawing.info.*member = text; },
                    Document::Step::Continued);
            }};
}

}  // namespace ems::ui::sketch

#include "app/composer/actions/slide_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/slide_sources.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/tools/journey/journey_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace ems::ui {

SlideActions::SlideActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void SlideActions::addTo(QMenu& menu) {
    addViews(*menu.addMenu(tr("&Copy View as Picture")), Destination::Clipboard);
    addViews(*menu.addMenu(tr("&Save View as Picture")), Destination::File);
}

void SlideActions::addViews(QMenu& menu, Destination destination) {
    const QString ending = destination == Destination::File ? QStringLiteral("…") : QString();
    const auto add = [&](const QString& text, SlideView view) {
        menu.addAction(text + ending, this, [this, view, destination] {
            deliver([&](SlideFormat format) { return renderSlide(slideSourceOf(m_workspace, view), format); },
                    destination);
        });
    };
    add(tr("&Editor"), SlideView::Editor);
    add(tr("&Handset"), SlideView::Handset);
    add(tr("&Segments"), SlideView::Segments);
    add(tr("&Octets"), SlideView::Octets);
    add(tr("&Fields"), SlideView::Fields);
    add(tr("&Problems"), SlideView::Problems);
    add(tr("S&teps"), SlideView::Steps);
    add(tr("Current Tab of the &Inspector"), SlideView::InspectorTab);
    menu.addAction(tr("&Journey Chart") + ending, this,
                   [this, destination] { deliverDefaultJourney(destination); });
    menu.addSeparator();
    add(tr("Whole &Window"), SlideView::Window);
}

void SlideActions::deliverDefaultJourney(Destination destination) {
    MessageDocument& document = m_workspace.document();
    runInBackground(
        this,
        [input = journeyInputOf(*document.upToDateSnapshot(), document.messageToSend())] {
            return journey::simulateJourneyOf(input, {});
        },
        [this, destination](const Result<std::vector<journey::JourneyStep>>& steps) {
            if (steps)
                deliver([&](SlideFormat format) { return renderSlide(*steps, format); }, destination);
            else
                m_workspace.showFailure(steps.error());
        });
}

void SlideActions::saveJourney(const std::vector<journey::JourneyStep>& steps) {
    save([&](SlideFormat format) { return renderSlide(steps, format); });
}

void SlideActions::deliver(const Renderer& render, Destination destination) {
    if (destination == Destination::File)
        return save(render);
    const Result<SlideImage> slide = render(SlideFormat::Png);
    if (!slide)
        return m_workspace.showFailure(slide.error());
    QApplication::clipboard()->setImage(std::get<QImage>(*slide));
    Q_EMIT m_workspace.statusMessage(tr("The picture was copied."));
}

void SlideActions::save(const Renderer& render) {
    QWidget* dialog = QApplication::activeModalWidget();
    const QString path =
        askFileToSave(dialog ? dialog : &m_workspace, tr("Save View as Picture"),
                      m_workspace.document().baseName(), {QStringLiteral("png"), QStringLiteral("svg")});
    if (path.isEmpty())
        return;
    const Result<SlideImage> slide = render(slideFormatOf(path));
    if (!slide)
        return m_workspace.showFailure(slide.error());
    runInBackground(
        this, [image = *slide, path] { return saveSlide(image, path); },
        [this](const Result<void>& saved) {
            if (saved)
                Q_EMIT m_workspace.statusMessage(tr("The picture was saved."));
            else
                m_workspace.showFailure(saved.error());
        },
        writerPool());
}

}  // namespace ems::ui

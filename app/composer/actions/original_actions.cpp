#include "app/composer/actions/original_actions.h"

#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/io/files/image_files.h"
#include "core/media/adapt/original.h"
#include "widgets/common/actions.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QMenu>

namespace ems::ui {

namespace {

bool hasOriginal(const Object& object) {
    return originalOf(object) != nullptr;
}

/// Returns how many there were.
int removeOriginalsFrom(Content& content) {
    int count = 0;
    for (ContentItem& item : content) {
        auto* object = std::get_if<Object>(&item);
        if (!object)
            continue;
        count += hasOriginal(*object) ? 1 : 0;
        setOriginal(*object, std::nullopt);
        if (auto* link = std::get_if<Link>(&object->media))
            count += removeOriginalsFrom(link->title);
    }
    return count;
}

Result<imaging::SourceImage> pixelsOf(const Object& object) {
    const Original* original = currentOriginalOf(object);
    if (const auto* svg = original ? std::get_if<OriginalSvg>(&original->source) : nullptr)
        return svg::readSvgAsPicture(QByteArrayView(svg->file).toByteArray());
    const auto* drawing = std::get_if<Drawing>(&object.media);
    return drawing ? rasterizeDrawing(*drawing) : imaging::sourceFrom(object.media);
}

}  // namespace

OriginalActions::OriginalActions(Workspace& workspace, ObjectActions& objects)
    : QObject(&workspace), m_workspace(workspace), m_objects(objects) {}

void OriginalActions::addTo(QMenu& menu) {
    menu.addAction(m_objects.bindActionState(
        makeAction(this, tr("C&rop, Resize or Reduce…"), "resize", {}, [this] { convertCurrent(); }),
        [](const Object& object) { return isCustomImage(object.media); }));
    QMenu* originals = menu.addMenu(tr("Or&iginal"));
    originals->addAction(m_objects.bindActionState(
        makeAction(this, tr("&Import Again…"), "", {}, [this] { importAgain(); }), hasOriginal));
    const auto remove = [this] {
        m_objects.changeCurrent([](Object& object) { setOriginal(object, std::nullopt); });
    };
    originals->addAction(
        m_objects.bindActionState(makeAction(this, tr("&Remove"), "", {}, remove), hasOriginal));
    originals->addAction(
        makeAction(this, tr("Remove &All from the Document"), "", {}, [this] { removeAllOriginals(); }));
}

template <typename Work, typename Edit>
void OriginalActions::editAfter(const std::shared_ptr<const Object>& object, Work work, const Edit& edit) {
    m_workspace.document().editInBackground(std::move(work), [this, object,
                                                              edit](std::invoke_result_t<Work> read) {
        if (!read)
            m_workspace.notices().showProblems({read.error()});
        else if (auto edited = m_objects.currentObject() == object ? edit(std::move(*read)) : std::nullopt)
            m_objects.changeCurrent([&](Object& current) { current = std::move(*edited); });
    });
}

/// Once a picture was edited, its original lacks the edits, so this starts from the pixels.
void OriginalActions::convertCurrent() {
    const auto object = m_objects.currentObject();
    const Original* original = currentOriginalOf(*object);
    if (const auto* image = original ? std::get_if<OriginalImage>(&original->source) : nullptr)
        return importImageAgain(object, *image);
    editAfter(
        object, [object] { return pixelsOf(*object); },
        [this, object](const imaging::SourceImage& source) {
            return runPictureImport(m_workspace, source, *object, InsertPosition::OverCurrentObject);
        });
}

void OriginalActions::importAgain() {
    const auto object = m_objects.currentObject();
    const OriginalSource& source = originalOf(*object)->source;
    if (const auto* image = std::get_if<OriginalImage>(&source))
        importImageAgain(object, *image);
    else if (const auto* svg = std::get_if<OriginalSvg>(&source))
        importSvgAgain(object, *svg);
    else if (auto edited = runMidiImport(m_workspace, std::get<Midi>(source), *object,
                                         InsertPosition::OverCurrentObject))
        m_objects.changeCurrent([&](Object& current) { current = std::move(*edited); });
}

void OriginalActions::importImageAgain(const std::shared_ptr<const Object>& object,
                                       const OriginalImage& original) {
    // `object` keeps the original alive.
    editAfter(
        object, [object, &original] { return readOriginal(original); },
        [this, object, &original](const imaging::SourceImage& source) {
            return runPictureImport(m_workspace, source, *object, InsertPosition::OverCurrentObject,
                                    &original);
        });
}

void OriginalActions::importSvgAgain(const std::shared_ptr<const Object>& object,
                                     const OriginalSvg& original) {
    const auto read = [file = QByteArrayView(original.file).toByteArray()] {
        Problems ignored;
        return readSvgFile({file, {}}, {.rasterize = false, .defaultDetail = svg::kMaxDetail}, ignored);
    };
    editAfter(object, read, [this, object, &original](ImportedFile file) {
        return runDrawingImport(m_workspace, std::get<svg::FittedDrawing>(std::move(file.contents)), original,
                                *object, InsertPosition::OverCurrentObject);
    });
}

void OriginalActions::removeAllOriginals() {
    Message message = m_workspace.document().message();
    const int count = removeOriginalsFrom(message.content);
    if (count > 0)
        m_workspace.document().changeMessage(message);
    Q_EMIT m_workspace.statusMessage(count > 0 ? tr("Removed %n original(s).", nullptr, count)
                                               : tr("The document has no originals."));
}

}  // namespace ems::ui

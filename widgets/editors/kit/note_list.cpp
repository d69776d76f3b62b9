#include "widgets/editors/kit/note_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QCoreApplication>

namespace ems::ui {

NoteList::NoteList(const QString& name) {
    setAccessibleName(name);
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setIconSize({16, 16});
    setSpacing(1);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    viewport()->setBackgroundRole(QPalette::Window);
}

void NoteList::addNote(const Problem& note, const QString& text) {
    addItem(new QListWidgetItem(severityIcon(note.severity, iconSize().width(), devicePixelRatioF()), text));
    item(count() - 1)->setToolTip(plainToolTip(translated(note)));
}

QString lineAndCauseOf(const Problem& problem) {
    const Place& place = problem.place;
    if (!place.line || !place.column)
        return translated(problem.cause);
    return QCoreApplication::translate("NoteList", "Line %1, column %2: %3")
        .arg(QString::number(*place.line), QString::number(*place.column), translated(problem.cause));
}

}  // namespace ems::ui

#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"
#include "core/sms/message/smart.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// Puts new objects into the message: made in an editor, or imported from a file, a drop or the clipboard.
class InsertCommands : public QObject {
    Q_OBJECT

public:
    explicit InsertCommands(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);

Q_SIGNALS:
    /// A file that was given is a document or a list of PDUs, not an object.
    void openRequested(const QString& path);

private:
    struct Imported;

    static Imported read(const QString& path, bool inPixels);
    void chooseAndImport(const QString& title, const QString& filter, bool inPixels);
    void importFiles(QStringList paths, bool inPixels);
    void importNext(QStringList paths);
    void take(Imported imported);
    void insertLogo(Media picture, const Smart& logo);
    void insertLink();
    void insert(std::optional<Media> media);
    void insert(std::vector<Media> all);

    Workspace& m_workspace;
    bool m_inPixels = false;  ///< Drawings among the files become pictures.
    Problems m_told;
};

}  // namespace ems::ui

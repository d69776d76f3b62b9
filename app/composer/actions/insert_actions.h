#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/nokia.h"
#include "core/sms/message/object.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// Puts new objects into the message: made in an editor, or imported from a file, a drop or the clipboard.
class InsertActions : public QObject {
    Q_OBJECT

public:
    explicit InsertActions(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);

private:
    struct ImportResult;

    static ImportResult readImport(const QString& path, bool rasterize);
    void importFiles(QStringList paths, bool rasterize);
    void importInBackground(std::function<ImportResult()> read,
                            const std::function<void(ImportResult)>& done);
    void importNext(QStringList paths);
    void insertImported(ImportResult imported);
    void insertLogo(Media picture, const NokiaMessageInfo& logo);
    void insertLink();
    void insert(std::optional<Media> media);
    void insert(const std::optional<Object>& object);
    void insert(std::vector<Media> all);

    Workspace& m_workspace;
    bool m_rasterize = false;  ///< Drawings among the files become pictures.
    Problems m_importProblems;
};

}  // namespace ems::ui

#pragma once

#include "core/imaging/source.h"
#include "core/message/content.h"
#include "widgets/common/cost.h"

#include <QObject>

class QAction;
class QMenu;
class QToolBar;

namespace ems::ui {

class ObjectDialog;
class Workspace;

/// Inserting, importing, editing and exporting the objects of a message.
class ObjectCommands : public QObject {
    Q_OBJECT

public:
    explicit ObjectCommands(Workspace& workspace);

    void addInsertActions(QMenu& menu, QToolBar& bar);
    void addObjectActions(QMenu& menu);

    /// Whether the actions of addObjectActions() have an object to act on.
    bool hasCurrentObject() const;

Q_SIGNALS:
    /// A file that was given is a document or a list of PDUs, not an object.
    void openRequested(const QString& path);

private:
    std::unique_ptr<ObjectDialog> editorFor(const Media& media, const Object& flags);
    std::optional<Media> run(std::unique_ptr<ObjectDialog> dialog);
    CostFunction costFunction(const Object& flags) const;

    void create(const Media& start);
    void chooseAndImport(const QString& title, const QString& filter);
    void importFiles(QStringList paths);
    void importPicture(imaging::Source source);
    void insert(std::vector<Media> all);

    std::shared_ptr<const Object> current() const;
    void changeCurrent(const std::function<void(Object&)>& change);
    void editCurrent();
    void convertCurrent();
    void exportCurrent();
    QAction* track(QAction* action, std::function<bool(const Object&)> applies,
                   std::function<bool(const Object&)> isOn = {});

    Workspace& m_workspace;
};

}  // namespace ems::ui

#pragma once

#include "core/document/model/loading.h"
#include "widgets/tools/compare/compare_dialog.h"

class QMenu;

namespace ems::ui {

class Workspace;

/// Picks two messages, and opens their comparison in a window of its own.
class CompareActions : public QObject {
    Q_OBJECT

public:
    explicit CompareActions(Workspace& workspace);

    void addTo(QMenu& menu);

private:
    /// Runs off the UI thread.
    using MessageProvider = std::function<Result<NamedMessage>()>;

    QString nameInLog(std::size_t message) const;
    std::optional<NamedMessage> currentMessage();
    void keepForComparison();
    void compareWith(const MessageProvider& other);
    void compareWithLoaded(const Loader& loader, const QString& name);
    void compareSelected();
    void show(const MessageProvider& first, const MessageProvider& second);

    Workspace& m_workspace;
    std::optional<NamedMessage> m_keptMessage;
};

}  // namespace ems::ui

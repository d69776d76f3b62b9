#pragma once

#include "core/io/logs/log_index.h"
#include "core/io/smpp/listener.h"
#include "core/platform/jobs/latest_job.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace ems::ui {

class ElidedLabel;
class Workspace;

/// Listens as a service centre, and feeds the window's message list with what arrives. The bar shows from
/// then until the user closes it, and holds the PDUs for as long.
class ListenerBar : public QWidget {
    Q_OBJECT

public:
    /// At either of these, listening stops.
    static constexpr std::size_t kMaxPdus = 100'000;
    static constexpr std::size_t kMaxOctets = std::size_t{64} << 20;

    explicit ListenerBar(Workspace& workspace);

    void addTo(QMenu& fileMenu);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    using LogPtr = std::shared_ptr<const LogIndex>;

    struct IndexResult {
        int closings = 0;
        LogPtr log;
    };

    void askAndListen();
    Result<void> listen(const smpp::ListenerSettings& settings);
    void addPdu(const RawPdu& pdu);
    void addNotice(const Problem& notice);
    void indexSoon();
    void showLog(IndexResult result);
    void attachLog();
    void save();
    void stopOrClose();
    void showState();
    bool isListening() const { return m_listener && m_listener->isListening(); }
    bool isFull() const { return m_pdus.size() >= kMaxPdus || m_octets >= kMaxOctets; }
    bool isAttached() const;

    Workspace& m_workspace;
    QAction* m_listenAction;
    ElidedLabel* m_state;
    ElidedLabel* m_lastNotice;
    QPushButton* m_show;
    QPushButton* m_save;
    QPushButton* m_stop;

    smpp::Listener* m_listener = nullptr;
    smpp::ListenerSettings m_settings{.endpoint = {QStringLiteral("127.0.0.1"), smpp::kDefaultPort}};
    /// The index is built anew on another thread from a copy of these pointers.
    std::vector<std::shared_ptr<const RawPdu>> m_pdus;
    std::size_t m_octets = 0;
    Problems m_notices;
    QTimer m_indexTimer;
    LatestJob<IndexResult> m_indexJob;
    int m_closings = 0;  ///< An index that was begun before the bar was last closed is not shown.
    LogPtr m_log;
};

}  // namespace ems::ui

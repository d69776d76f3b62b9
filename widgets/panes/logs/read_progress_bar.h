#pragma once

#include "core/io/logs/log.h"

#include <QTimer>
#include <QWidget>

#include <atomic>

class QLabel;
class QProgressBar;

namespace ems::ui {

/// The progress of a read on another thread, and a button to cancel it. A quick read never shows it.
class ReadProgressBar : public QWidget {
    Q_OBJECT

public:
    explicit ReadProgressBar(QWidget* parent = nullptr);
    ~ReadProgressBar() override;

    /// Returns the callbacks to pass to the reader.
    ReadProgress start(const QString& name);

    /// Hides, and cancels the read if it still runs.
    void stop();

private:
    struct SharedState {
        std::atomic<int> perMille = -1;  ///< Negative while the size is not known.
        std::atomic<bool> cancelled = false;
    };

    void showProgress();

    QLabel* m_name;
    QProgressBar* m_bar;
    QTimer m_timer;
    std::shared_ptr<SharedState> m_shared = std::make_shared<SharedState>();
};

}  // namespace ems::ui

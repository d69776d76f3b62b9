#pragma once

#include "core/io/merge/batch_sending.h"

class QWidget;

namespace ems::ui {

/// Asks what to do about earlier runs, if there were any, and then runs the Send dialog. Returns what is to
/// be told of the outcome.
Problems sendBatchWithDialogs(QWidget* parent, const Batch& batch, BatchSending sending);

}  // namespace ems::ui

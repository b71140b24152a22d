// This thread's processor time, and the statistic that the timers report.
#pragma once

#include <algorithm>
#include <cmath>
#include <ctime>
#include <vector>

// In nanoseconds.
inline double now() {
    timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

inline double median(std::vector<double> values) {
    if (values.empty()) return NAN;
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

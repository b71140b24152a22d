// Times one program on one type. In each round the libraries take turns on the same fresh input.
#pragma once

#include <algorithm>
#include <cstring>
#include <type_traits>

#include "interface.hpp"
#include "run.hpp"

struct Contestants {
    SharedLibrary candidate, reference;
};

// Medians over the rounds. A ratio is the rival's time over the candidate's in the same round, so a slow spell of the
// machine cancels out.
struct Measurement {
    double nanoseconds, against_reference, against_peer;
    bool agrees;
};

struct NoPeer;

constexpr int ROUNDS = 61;

inline bool same_text(const Line &a, const Line &b) { return strcmp(a.data(), b.data()) == 0; }

inline bool same_answer(const Outcome &a, const Outcome &b) {
    return std::equal(a.lines.begin(), a.lines.end(), b.lines.begin(), b.lines.end(), same_text);
}

// Intel's library has a notation of its own.
template <class Number> Outcome in_notation_of(Interface<Number> library, Outcome outcome) {
    for (Line &line : outcome.lines) {
        Number number;
        library.parse(number, line.data());
        library.print(number, line.data());
    }
    return outcome;
}

template <class Peer, class Program, class Candidate, class Reference>
Measurement measure(Program program, const Candidate &candidate, const Reference &reference, int digits) {
    std::vector<double> times, against_reference, against_peer;
    bool agrees = true;
    for (int round = 0; round < ROUNDS; round++) {
        Run their_run(reference, digits, round);
        program(their_run);
        if (their_run.raised_an_error()) throw std::runtime_error("the program raises an error on the reference");
        const Outcome theirs = their_run.finish();

        Run our_run(candidate, digits, round);
        program(our_run);
        const Outcome ours = our_run.finish();
        times.push_back(ours.nanoseconds);
        against_reference.push_back(theirs.nanoseconds / ours.nanoseconds);
        agrees &= same_answer(ours, theirs);

        if constexpr (!std::is_same_v<Peer, NoPeer>) {
            Run peer_run(Peer(digits), digits, round);
            program(peer_run);
            const Outcome peers = in_notation_of(reference, peer_run.finish());
            against_peer.push_back(peers.nanoseconds / ours.nanoseconds);
            if (!same_answer(peers, theirs)) throw std::runtime_error("the peer and the reference disagree");
        }
    }
    return {median(times), median(against_reference), median(against_peer), agrees};
}

namespace ScoringService.Benchmarks.Soak;

/// <summary>What went wrong while the soak ran.</summary>
internal sealed class Tally
{
    private const int MaxShown = 20;

    private int _errors;
    private int _failedScores;

    public void CountError(string cause)
    {
        if (Interlocked.Increment(ref _errors) <= MaxShown)
            Console.Error.WriteLine(cause);
    }

    public void CountFailedScore() => Interlocked.Increment(ref _failedScores);

    public void Report(Bench bench) =>
        bench.Report(
            "soak: errors other than 503, and failed scores on the surviving replica",
            $"{_errors} and {_failedScores}",
            "",
            Bound.Must("none", _errors + _failedScores == 0)
        );
}

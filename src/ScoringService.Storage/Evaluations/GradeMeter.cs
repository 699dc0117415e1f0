using System.Diagnostics.Metrics;
using ScoringService.Core.Models;

namespace ScoringService.Storage.Evaluations;

/// <summary>Counts the grades that this replica gives. Every series starts at zero, so that its first rise shows.</summary>
public sealed class GradeMeter
{
    public const string MeterName = "ScoringService";

    // By the grade's number, with no grade first.
    private readonly long[] _answered = new long[(int)Grade.E + 1];
    private readonly long[] _stored = new long[(int)Grade.E + 1];

    public GradeMeter(IMeterFactory meters) =>
        meters
            .Create(MeterName)
            .CreateObservableCounter(
                "scoring.grades",
                () => Read(_answered, "score").Concat(Read(_stored, "store")),
                description: "Statements rated, by grade and by whether the result was stored."
            );

    public void CountAnswered(Grade? grade) => Interlocked.Increment(ref _answered[(int?)grade ?? 0]);

    internal void CountStored(Grade? grade) => Interlocked.Increment(ref _stored[(int?)grade ?? 0]);

    private static IEnumerable<Measurement<long>> Read(long[] counts, string operation) =>
        counts.Select(
            (count, grade) =>
                new Measurement<long>(
                    count,
                    new("grade", grade == 0 ? "none" : ((Grade)grade).ToString()),
                    new("operation", operation)
                )
        );
}

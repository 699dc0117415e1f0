using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Every revision of every firm's years.</summary>
public sealed class EvaluationStore
{
    private readonly RevisionReader _reader;
    private readonly EvaluationWriter _writer;
    private readonly Retractor _retractor;
    private readonly ModelSets _modelSets;

    internal EvaluationStore(RevisionReader reader, EvaluationWriter writer, Retractor retractor, ModelSets modelSets)
    {
        _retractor = retractor;
        _reader = reader;
        _writer = writer;
        _modelSets = modelSets;
    }

    /// <summary>Null when the statement's period is one that can be stored.</summary>
    public FieldError? RefusePeriod(Statement statement)
    {
        if (statement.Months != 12)
            return new FieldError("months", new Message("stored.interim"));
        return statement.Year > _writer.PresentYear
            ? new FieldError("year", new Message("stored.futureYear", ("year", statement.Year)))
            : null;
    }

    /// <summary>Scores a statement with every current model, and stores it unless it is a repeat.</summary>
    /// <param name="statement">A 12-month statement with its EDRPOU.</param>
    /// <param name="caller">Its author, for the audit trail.</param>
    /// <param name="precondition">Given the current revision's number, or null for none, allows the write.</param>
    /// <param name="cancellation">Stops the write, unless it is being committed.</param>
    public async Task<WriteResult> PutAsync(
        Statement statement,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        if (statement.Months != 12 || statement.Edrpou is null)
            throw new ArgumentException("Only a 12-month statement with an EDRPOU can be stored.", nameof(statement));

        var models = _modelSets.Current;
        var filing = new Filing(statement, models) { Precondition = precondition };
        var origin = new WriteOrigin(caller, RevisionSource.Put);
        var results = await _writer.WriteAsync([filing], models, origin, withholdCorrections: false, cancellation);
        return results[0];
    }

    /// <summary>Takes a year away, and keeps its revisions. Null when it is not stored.</summary>
    public Task<WriteOutcome?> WithdrawAsync(
        Edrpou edrpou,
        int year,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    ) => _retractor.WithdrawAsync(edrpou.ToString(), (short)year, caller, precondition, cancellation);

    /// <summary>The revision that stands, unless a number is given.</summary>
    public async Task<Revision?> FindAsync(Edrpou edrpou, int year, int? number, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var shortYear = (short)year;
        var found = await _reader.ReadWithSurroundingsAsync(
            db =>
                number is null
                    ? db.LatestOf(db.Evaluations.Where(head => head.Edrpou == code && head.Year == shortYear))
                    : db.Revisions.Where(row => row.Edrpou == code && row.Year == shortYear && row.Revision == number),
            cancellation
        );
        return found.SingleOrDefault();
    }

    /// <summary>One year's revisions, oldest first, starting after the number <paramref name="after"/>.</summary>
    public Task<List<Revision>> TrailAsync(
        Edrpou edrpou,
        int year,
        int after,
        int count,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        var shortYear = (short)year;
        return _reader.ReadWithSurroundingsAsync(
            db =>
                db.Revisions.Where(row => row.Edrpou == code && row.Year == shortYear && row.Revision > after)
                    .OrderBy(row => row.Revision)
                    .Take(count),
            cancellation
        );
    }

    /// <summary>By year, withdrawn ones included.</summary>
    public Task<Dictionary<int, int>> CountRevisionsAsync(Edrpou edrpou, CancellationToken cancellation) =>
        _reader.CountByYearAsync(edrpou.ToString(), cancellation);

    /// <summary>Each year's latest revision, oldest year first.</summary>
    public Task<List<Revision>> HistoryAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        return _reader.ReadWithSurroundingsAsync(
            db => db.LatestOf(db.Evaluations.Where(head => head.Edrpou == code)).OrderBy(row => row.Year),
            cancellation
        );
    }

    /// <summary>
    /// Adds a revision to each evaluation that lacks a current model or rating, or scores or inherits differently.
    /// </summary>
    public Task<RescoreResult> RescoreAsync(int? year, Edrpou? edrpou, string caller, CancellationToken cancellation) =>
        new Rescorer(_reader, _writer, _modelSets.Current).RunAsync(year, edrpou?.ToString(), caller, cancellation);
}

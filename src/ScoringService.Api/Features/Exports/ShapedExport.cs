using ScoringService.Core.Scoring;
using ScoringService.Core.Tables;
using ScoringService.Filings.Export;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Exports;

/// <summary>Stored evaluations as a plain table, for the API and the pages.</summary>
internal sealed class ShapedExport(ExportQuery export)
{
    // With a row for every model, a whole chunk would be megabytes.
    private const int ScoresPieceSize = 200;

    public async Task WriteAsync(
        ExportFilter filter,
        TableShape shape,
        Scorer scorer,
        TableWriter table,
        TableHeadings names,
        CancellationToken cancellation
    )
    {
        AnalysisTable columns =
            shape == TableShape.Figures ? new FiguresTable() : new ScoresTable(scorer, isStored: true);
        string[] headings = [.. columns.Headings(names.Language), .. names.Of(["revision", "withdrawn"])];
        await table.StartAsync(names.Sheet(shape == TableShape.Figures ? "Figures" : "Scores"), headings, cancellation);
        var chunks = export.ReadNamedAsync(filter, cancellation);
        if (shape == TableShape.Scores)
            chunks = chunks.SelectMany(chunk => chunk.Chunk(ScoresPieceSize)).Select(piece => piece.ToList());
        await table.WriteRowsAsync(chunks, (stored, cells) => Write(stored, columns, cells), cancellation);
        await table.FinishAsync(cancellation);
    }

    private static void Write(NamedRevision stored, AnalysisTable columns, TableWriter cells)
    {
        var revision = stored.Decode();
        var isWithdrawn = revision.Source == RevisionSource.Withdrawal;
        void AddRevision()
        {
            cells.Number(revision.Number);
            cells.Text(isWithdrawn ? "true" : "false");
        }

        if (isWithdrawn)
        {
            columns.WriteEmpty(revision.Statement.Edrpou, stored.Name, revision.Year, revision.Statement.Months, cells);
            AddRevision();
        }
        else
        {
            columns.Write(((IScored)revision).Scores, stored.Name, notes: [], cells, AddRevision);
        }
    }
}

using ScoringService.Core.Scoring;
using ScoringService.Core.Tables;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>The plain tables for analysis.</summary>
public enum TableShape
{
    /// <summary>A row for each firm and period, with its rating and items.</summary>
    Figures,

    /// <summary>A row for each firm, period and model, with its factors.</summary>
    Scores,
}

/// <summary>A file's records as a plain table. One that failed has a row with its position and error.</summary>
public static class ShapedBatch
{
    // Each has a row for every model, and a few pieces are held at a time.
    private const int PieceSize = 200;

    public static async Task WriteAsync(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        TableShape shape,
        Scorer scorer,
        TableWriter table,
        CancellationToken cancellation
    )
    {
        AnalysisTable columns =
            shape == TableShape.Figures ? new FiguresTable() : new ScoresTable(scorer, isStored: false);
        void WriteRecord(FilingRecord record, TableWriter cells)
        {
            if (record.Statement is { } statement)
            {
                var notes = record.Notes.AsWarnings(scorer.Language);
                columns.Write(scorer.Score(statement), statement.Name, notes, cells, () =>
                    AddSource(record, scorer, cells)
                );
                return;
            }

            columns.WriteEmpty(record.Edrpou, name: null, record.Year, months: null, cells);
            AddSource(record, scorer, cells);
        }

        string[] headings = [.. columns.Headings(readableIn: null), "position", "error", "errorCode"];
        await table.StartAsync($"{shape}", headings, cancellation);
        var pieces = chunks
            .SelectMany(chunk => chunk.Where(record => record.SkipReason is null).Chunk(PieceSize))
            .Select(piece => piece.ToList());
        await table.WriteRowsAsync(pieces, WriteRecord, cancellation);
        await table.FinishAsync(cancellation);
    }

    /// <summary>A statement need not have a code, and then its position is all that tells it from the others.</summary>
    private static void AddSource(FilingRecord record, Scorer scorer, TableWriter cells)
    {
        var hasFailed = record.Statement is null;
        cells.Text(record.Position.In(scorer.Language));
        cells.Text(record.Error?.In(scorer.Language));
        cells.Text(hasFailed ? record.ErrorCode.CamelCase() : null);
    }
}

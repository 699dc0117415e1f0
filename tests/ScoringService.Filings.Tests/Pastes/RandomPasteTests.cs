using ScoringService.Filings.Pastes;

namespace ScoringService.Filings.Tests.Pastes;

public sealed class RandomPasteTests
{
    private const int Blocks = 400;

    [Fact]
    public void A_block_gives_its_figures_or_a_question_whose_true_answer_gives_them()
    {
        var unasked = 0;
        List<string> wrong = [];
        for (var seed = 0; seed < Blocks; seed++)
        {
            var block = new RandomBlock(seed);
            var expected = Paste.Listed(block.Figures);
            Paste Pasted() => new(block.Text, block.FocusedCell) { Form = Paste.FormOf(2025), HasFigures = true };
            var reading = Pasted().Reading;
            unasked += reading.Fields is null ? 0 : 1;

            var ways = reading.Rows is { Chosen: null } rows ? rows.Options.Select(option => option.Value) : [""];
            var results = ways.Select(way => AnswerTruly(Pasted().Answer("paste.rows", way), block)).ToList();
            if (!results.Contains(expected))
                wrong.Add($"Seed {seed} at {block.FocusedCell}:\n{block.Text}{expected}\n{string.Join('\n', results)}");
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} wrong.\n{string.Join("\n\n", wrong.Take(8))}");
        Assert.InRange(unasked, Blocks / 3, Blocks);
    }

    private static string AnswerTruly(Paste paste, RandomBlock block)
    {
        foreach (var table in paste.Reading.Tables)
        {
            foreach (var column in table.Columns.Where(column => column.Target.Chosen is null))
            {
                var target = block.Targets.GetValueOrDefault((table.Half.Name, column.Letter), PastedColumn.Unused);
                paste.Answer(column.Target.Name, target);
            }
        }

        if (paste.Reading.DecimalMark is { } mark)
            paste.Answer(mark.Name, "comma");
        return paste.Filled
            ?? string.Join(' ', paste.Reading.Faults.Select(fault => $"{fault}").Concat(paste.Questions));
    }
}

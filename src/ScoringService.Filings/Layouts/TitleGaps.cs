using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Layouts;

/// <summary>Fills what a block's title leaves out from the rest of its file, and never from another firm's.</summary>
internal static class TitleGaps
{
    public static void Fill(List<Block> blocks, FormTitle cover)
    {
        foreach (var (index, block) in blocks.Index())
        {
            if (index > 0 && blocks[index - 1].Sheet == block.Sheet)
            {
                ContinueConsolidation(block, blocks[index - 1]);
                Continue(block.Title, blocks[index - 1].Title);
            }
            else
            {
                TakeFromName(block.Title, FormTitle.OfSheet(block.Sheet));
            }
        }

        FillFirms(blocks, cover.Firm);
        foreach (var firm in blocks.Where(block => !block.Title.IsPlan).GroupBy(block => block.Title.Firm))
            Share([.. firm.Select(block => block.Title)], cover);
    }

    /// <summary>
    /// A form with a title of its own is consolidated only if that title, or a heading over all, says so.
    /// </summary>
    private static void ContinueConsolidation(Block block, Block above)
    {
        var goesOn =
            block.Lines[0].Key is { } first
            && above.Lines[^1].Key is { } last
            && first.IsBalance == last.IsBalance
            && first.Number > last.Number;
        var isCovered = above.Title.HeadsAllForms || goesOn || !block.Title.NamesForm;
        if (isCovered && block.Title.Firm.MayBe(above.Title.Firm))
            TakeConsolidation(block.Title, above.Title);
    }

    private static void TakeConsolidation(FormTitle title, FormTitle other)
    {
        title.IsConsolidated ??= other.IsConsolidated;
        title.HeadsAllForms |= other.HeadsAllForms && title.IsConsolidated == other.IsConsolidated;
    }

    private static void Continue(FormTitle title, FormTitle above)
    {
        title.Unit ??= above.Unit;
        if (!title.Firm.MayBe(above.Firm))
            return;
        title.IsPlan |= above.IsPlan && !title.NamesForm && title.Period is null;
        title.Firm = title.Firm.With(above.Firm);
        if (title.IsOfSameKind(above))
            title.Form ??= above.Form;
        title.BoxedPeriod ??= above.BoxedPeriod;
        if (title.Period is null && title.UnclearPeriod is null)
        {
            title.UnclearPeriod = above.UnclearPeriod;
            title.PeriodFault = above.PeriodFault;
        }

        title.FirmFault ??= above.FirmFault;
        TakePeriod(title, above);
    }

    public static void TakeFromName(FormTitle title, FormTitle name)
    {
        if (!title.Firm.IsKnown)
            title.Firm = title.Firm.With(name.Firm);
        title.IsPlan |= name.IsPlan;
        title.Unit ??= name.Unit;
        title.Form ??= name.Form;
        TakeConsolidation(title, name);
        TakePeriod(title, name);
    }

    private static void TakePeriod(FormTitle title, FormTitle other)
    {
        if (title.Period is null && title.UnclearPeriod is null)
            title.Period = other.Period;
        else if (other.Period is { } period && title.Period?.Contradicts(period) == false)
            title.Period = title.Period.With(period);
    }

    /// <summary>Leaves all of a firm's blocks with one and the same <see cref="Firm"/>.</summary>
    private static void FillFirms(List<Block> blocks, Firm cover)
    {
        List<Firm> firms = [];
        foreach (
            var firm in blocks
                .Select(block => block.Title.Firm)
                .Where(firm => firm.IsKnown)
                .OrderBy(firm => firm.Code is null)
        )
        {
            if (OnlyMatch(firms, firm) is { } index)
                firms[index] = firms[index].With(firm);
            else if (!firms.Contains(firm))
                firms.Add(firm);
        }

        if (firms.Count <= 1)
        {
            var only = blocks.Aggregate(firms.FirstOrDefault(Firm.Unknown), (firm, block) =>
                firm.With(block.Title.Firm)
            );
            firms = [only.MayBe(cover) ? only.With(cover) : only];
        }

        foreach (var (index, block) in blocks.Index())
        {
            if (OnlyMatch(firms, block.Title.Firm) is { } match)
                block.Title.Firm = firms[match];
            else if (index > 0 && !block.Title.Firm.IsKnown && Completes(block, blocks[index - 1]))
                block.Title.Firm = blocks[index - 1].Title.Firm;
        }
    }

    private static int? OnlyMatch(List<Firm> firms, Firm firm)
    {
        var first = firms.FindIndex(firm.MayBe);
        return first >= 0 && first == firms.FindLastIndex(firm.MayBe) ? first : null;
    }

    /// <summary>An income statement that follows a firm's balance, or its own first page, is that firm's.</summary>
    private static bool Completes(Block block, Block before) =>
        !block.HasBalance && (!before.HasIncome || before.Sheet == block.Sheet);

    /// <summary>What a firm's titles agree on holds for those that say nothing.</summary>
    private static void Share(List<FormTitle> titles, FormTitle cover)
    {
        var units = titles.Select(title => title.Unit).OfType<StatedUnit>().Distinct().ToList();
        var forms = titles
            .Where(title => title.Form is not null)
            .DistinctBy(title => (title.Form, title.IsConsolidated == true))
            .ToList();

        // Where some titles name the group, the others are the firm's own, whatever the cover says.
        var isConsolidated = titles.Exists(title => title.IsConsolidated == true) ? null : cover.IsConsolidated;
        var periods = titles.Select(title => title.Period).OfType<StatedPeriod>().Distinct().ToList();
        var agreed = new FormTitle { Period = cover.Period };
        if (periods.Count > 0)
        {
            var period = periods.Aggregate((whole, part) => whole.With(part));
            agreed.Period = periods.Exists(period.Contradicts) ? null : period;
        }

        foreach (var title in titles)
        {
            title.Unit ??= cover.Unit ?? (units.Count > 1 ? StatedUnit.Unsettled : units.FirstOrDefault());
            title.Form ??= forms.FindAll(title.IsOfSameKind) is [var only] ? only.Form : null;
            TakePeriod(title, agreed);
        }

        foreach (var title in titles)
            title.IsConsolidated ??= isConsolidated;
    }
}

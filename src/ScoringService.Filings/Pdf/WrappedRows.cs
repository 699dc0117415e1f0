namespace ScoringService.Filings.Pdf;

/// <summary>Brings amounts to their codes, where a wrapped label has set them on different lines.</summary>
internal static class WrappedRows
{
    /// <summary>In sizes of the type: how far a wrapped label can set a row's amounts from its code.</summary>
    public const float TallestRow = 4;

    // Lines that are closer than this overlap, and are of one row whatever their labels say.
    private const float SameLine = 0.8f;

    /// <summary>
    /// Gives amounts that are level with no code to the code above or below that has none. Where both have none, they
    /// go the way that the table's other amounts went, or else to the nearer.
    /// </summary>
    /// <param name="lines">From the top.</param>
    /// <param name="lean">How many more amounts have gone down than up, on the pages before.</param>
    /// <returns>The lean after these lines.</returns>
    public static int Join(List<TableLine> lines, int lean)
    {
        foreach (var onlyIfSure in (bool[])[true, false])
        {
            foreach (var (index, loose) in lines.Index().Where(at => at.Item.IsLoose))
            {
                var next = lines.Skip(index).FirstOrDefault(line => line.Code is not null);
                var above = Owner(loose, lines.Take(index).LastOrDefault(line => line.Code is not null));
                var below = Owner(loose, next);

                // Under a page's last code, the amounts may be of a code on the next page.
                var mayGoOverleaf = next is null && above is not null && Distance(loose, above) > SameLine;
                var isInDoubt = mayGoOverleaf || (above is not null && below is not null);
                if ((isInDoubt && onlyIfSure) || (mayGoOverleaf && lean > 0))
                    continue;
                if (Choose(loose, above, below, lean) is not { } owner)
                    continue;
                lean += owner == above ? -1 : 1;
                owner.Amounts = [.. owner.Amounts.Concat(loose.Amounts).OrderBy(amount => amount.Left)];
                loose.Amounts = [];
            }
        }

        return lean;
    }

    private static TableLine? Choose(TableLine loose, TableLine? above, TableLine? below, int lean)
    {
        if (above is null || below is null)
            return above ?? below;
        var isAbove = lean == 0 ? loose.Y - above.Y < below.Y - loose.Y : lean < 0;
        return isAbove ? above : below;
    }

    /// <summary>The coded line, if the two can be parts of one row. A capital letter starts another row.</summary>
    private static TableLine? Owner(TableLine loose, TableLine? coded)
    {
        if (coded is null)
            return null;
        var distance = Distance(loose, coded);
        var startsRow = distance > SameLine && (coded.Y > loose.Y ? coded : loose).StartsWithCapital;
        var isTaken =
            coded.Amounts.Count > 0 && (distance > SameLine || coded.Amounts.Count > 1 || loose.Amounts.Count > 1);
        return distance < TallestRow && !startsRow && !isTaken ? coded : null;
    }

    private static float Distance(TableLine loose, TableLine coded) => Math.Abs(coded.Y - loose.Y) / coded.Text.Size;
}

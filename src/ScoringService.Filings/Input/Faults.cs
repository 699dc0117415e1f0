namespace ScoringService.Filings.Input;

/// <summary>Keeps one bad file from stopping the rest of an upload.</summary>
internal static class Faults
{
    /// <summary>Yields what a file gives, then its failure, if it has one, as a last element.</summary>
    public static IEnumerable<T> Contain<T>(Func<IEnumerable<T>> read, Func<InputException, T> describe)
    {
        IEnumerator<T>? items = null;
        try
        {
            while (true)
            {
                InputException? failure = null;
                try
                {
                    items ??= read().GetEnumerator();
                    if (!items.MoveNext())
                        yield break;
                }
                catch (InputException fault) when (fault.Refusal != Refusal.UploadTooLarge)
                {
                    failure = fault;
                }

                yield return failure is null ? items!.Current : describe(failure);
                if (failure is not null)
                    yield break;
            }
        }
        finally
        {
            items?.Dispose();
        }
    }
}

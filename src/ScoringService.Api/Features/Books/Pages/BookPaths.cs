namespace ScoringService.Api.Features.Books.Pages;

internal static class BookPaths
{
    public const string List = "/books";
    public const string Delete = "/books/delete";
}

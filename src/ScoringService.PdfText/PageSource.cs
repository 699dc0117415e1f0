using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>A page that is parsed and not yet drawn. PdfPig's own pages do not tell what lies over what.</summary>
internal sealed record PageSource(
    PageSource.Factory Parser,
    int Number,
    DictionaryToken Dictionary,
    CropBox CropBox,
    UserSpaceUnit Unit,
    PageRotationDegrees Rotation,
    TransformationMatrix Matrix,
    IReadOnlyList<IGraphicsStateOperation> Operations
)
{
    internal sealed class Factory(
        IPdfTokenScanner scanner,
        IResourceStore resources,
        ILookupFilterProvider filters,
        IPageContentParser parser,
        ParsingOptions options
    ) : BasePageFactory<PageSource>(scanner, new ResourcesWithoutPatterns(resources), filters, parser, options)
    {
        protected override PageSource ProcessPage(
            int pageNumber,
            DictionaryToken dictionary,
            NamedDestinations namedDestinations,
            MediaBox mediaBox,
            CropBox cropBox,
            UserSpaceUnit userSpaceUnit,
            PageRotationDegrees rotation,
            TransformationMatrix initialMatrix,
            IReadOnlyList<IGraphicsStateOperation> operations
        ) => new(this, pageNumber, dictionary, cropBox, userSpaceUnit, rotation, initialMatrix, operations);
    }
}

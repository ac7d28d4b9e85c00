"""PDFium's functions for characters and page objects, taking plain addresses.

They are called once for each character or object. With pypdfium2's typed pointers a call costs several times more.
"""

import ctypes
import threading
from collections.abc import Callable
from ctypes import c_double, c_int, c_uint, c_ulong, c_void_p
from typing import Any

import pypdfium2.raw as pdfium

LOCK = threading.RLock()
"""PDFium is not thread-safe, even across documents."""


def address(handle: Any) -> int:
    return ctypes.cast(handle, c_void_p).value or 0


def _plain(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    # A function of the same class keeps the calling convention of the platform.
    plain = type(function)(address(function))
    plain.restype, plain.argtypes = result, arguments
    return plain  # type: ignore[no-any-return]


char_code = _plain(pdfium.FPDFText_GetUnicode, c_uint, c_void_p, c_int)
char_origin = _plain(pdfium.FPDFText_GetCharOrigin, c_int, c_void_p, c_int, c_void_p, c_void_p)
char_extent = _plain(pdfium.FPDFText_GetLooseCharBox, c_int, c_void_p, c_int, c_void_p)
char_matrix = _plain(pdfium.FPDFText_GetMatrix, c_int, c_void_p, c_int, c_void_p)
char_size = _plain(pdfium.FPDFText_GetFontSize, c_double, c_void_p, c_int)
char_object = _plain(pdfium.FPDFText_GetTextObject, ctypes.c_size_t, c_void_p, c_int)
text_font = _plain(pdfium.FPDFTextObj_GetFont, c_void_p, c_void_p)
text_mode = _plain(pdfium.FPDFTextObj_GetTextRenderMode, c_int, c_void_p)
font_name = _plain(pdfium.FPDFFont_GetBaseFontName, ctypes.c_size_t, c_void_p, c_void_p, ctypes.c_size_t)
font_program = _plain(pdfium.FPDFFont_GetFontData, c_int, c_void_p, c_void_p, ctypes.c_size_t, c_void_p)

page_object = _plain(pdfium.FPDFPage_GetObject, c_void_p, c_void_p, c_int)
form_size = _plain(pdfium.FPDFFormObj_CountObjects, c_int, c_void_p)
form_object = _plain(pdfium.FPDFFormObj_GetObject, c_void_p, c_void_p, c_ulong)
object_type = _plain(pdfium.FPDFPageObj_GetType, c_int, c_void_p)
object_bounds = _plain(pdfium.FPDFPageObj_GetBounds, c_int, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
object_matrix = _plain(pdfium.FPDFPageObj_GetMatrix, c_int, c_void_p, c_void_p)
object_fill = _plain(pdfium.FPDFPageObj_GetFillColor, c_int, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
object_pen = _plain(pdfium.FPDFPageObj_GetStrokeColor, c_int, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
object_activate = _plain(pdfium.FPDFPageObj_SetIsActive, c_int, c_void_p, c_int)
object_clip = _plain(pdfium.FPDFPageObj_GetClipPath, c_void_p, c_void_p)
clip_size = _plain(pdfium.FPDFClipPath_CountPaths, c_int, c_void_p)
clip_path_size = _plain(pdfium.FPDFClipPath_CountPathSegments, c_int, c_void_p, c_int)
clip_segment = _plain(pdfium.FPDFClipPath_GetPathSegment, c_void_p, c_void_p, c_int, c_int)
path_mode = _plain(pdfium.FPDFPath_GetDrawMode, c_int, c_void_p, c_void_p, c_void_p)
path_size = _plain(pdfium.FPDFPath_CountSegments, c_int, c_void_p)
path_segment = _plain(pdfium.FPDFPath_GetPathSegment, c_void_p, c_void_p, c_int)
segment_type = _plain(pdfium.FPDFPathSegment_GetType, c_int, c_void_p)
segment_point = _plain(pdfium.FPDFPathSegment_GetPoint, c_int, c_void_p, c_void_p, c_void_p)
image_pixels = _plain(pdfium.FPDFImageObj_GetImagePixelSize, c_int, c_void_p, c_void_p, c_void_p)
image_bytes = _plain(pdfium.FPDFImageObj_GetImageDataRaw, c_ulong, c_void_p, c_void_p, c_ulong)

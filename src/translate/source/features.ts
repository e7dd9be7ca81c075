// The features that are refused as a whole. A program that uses one uses it on many lines, so each is reported only once
// for a file.

export const REFUSED_FEATURES = {
  classes:
    "Classes (CLASS, EXTENDS, type-bound procedures and SELECT TYPE) are not supported. Use plain derived types and module procedures.",
  procedurePointers: "Procedure pointers are not supported. Pass the procedure as an argument, or use SELECT CASE.",
  submodules: "Submodules are not supported. Move their procedures into the module, after its CONTAINS.",
  coarrays: "Coarrays are not supported. Use the program's serial version.",
  parameterisedTypes: "Parameterised derived types are not supported. Use named constants and allocatable components.",
  assumedRank: "Assumed-rank arrays are not supported. Write a procedure for each rank, under one generic name.",
  cBinding:
    "C binding (BIND(C) and ISO_C_BINDING) is not supported. Write the C routines in Fortran, and take kinds from ISO_FORTRAN_ENV.",
  crayPointers: "Cray pointers are not supported. Use an ALLOCATABLE array or a Fortran 90 POINTER.",
  structures: "DEC's STRUCTURE and RECORD are not supported. Use a derived type.",
  mpi: "MPI is not supported. Use the program's serial version, or supply stubs for one process.",
} as const;

export const isRefusedFeature = (message: string): boolean => Object.values<string>(REFUSED_FEATURES).includes(message);

export const isMpiHeader = (name: string): boolean => /(^|\/)mpif\.h$/i.test(name);

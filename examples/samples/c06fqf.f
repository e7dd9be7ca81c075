C     From Hermitian sequences to real ones and back, by C06FQF.
C
C     A sequence Z = A + iB is Hermitian if Z(N-J) is the conjugate of
C     Z(J). Half of it then tells the rest, so N real numbers hold it:
C     for N = 6 they are A0 A1 A2 A3 B2 B1. Its Fourier transform is
C     real. The deck has the three sequences of NAG's manual, which
C     gives 1.0788 0.6623 -0.2391 ... for the first transform.
C
C     NAG has no inverse routine: one transforms again, and conjugates.
C     Set CONJ to F in the deck to see what comes back without that.
      PROGRAM HERMIT
      PARAMETER (MMAX=16, NMAX=128)
      DOUBLE PRECISION X(MMAX*NMAX), A(MMAX*NMAX), B(MMAX*NMAX)
      DOUBLE PRECISION TRIG(2*NMAX), WORK(MMAX*NMAX)
      LOGICAL CONJ
C
      READ *, M, N, CONJ
      IF (MIN(M,N).LT.1 .OR. M.GT.MMAX .OR. N.GT.NMAX) THEN
        PRINT 900, MMAX, NMAX
        STOP 1
      END IF
C     The M sequences are interleaved: each has every Mth element of X.
      READ (*,*,IOSTAT=IOS) ((X(K), K = I, M*N, M), I = 1, M)
      IF (IOS.NE.0) THEN
        PRINT '(A,I5,A)', 'THE DECK MUST GO ON WITH', M*N, ' NUMBERS'
        STOP 1
      END IF
C
C     IFAIL = 0 asks for a message and a stop if anything is wrong.
      IFAIL = 0
      CALL C06GSF (M, N, X, A, B, IFAIL)
      CALL SHOW ('REAL PARTS', M, N, A)
      CALL SHOW ('IMAGINARY PARTS', M, N, B)
C
C     'I' fills TRIG with sines and cosines, and 'S' uses them again.
      CALL C06FQF (M, N, X, 'I', TRIG, WORK, IFAIL)
      CALL SHOW ('TRANSFORMS', M, N, X)
      CALL C06FPF (M, N, X, 'S', TRIG, WORK, IFAIL)
      IF (CONJ) CALL C06GQF (M, N, X, IFAIL)
      CALL SHOW ('BROUGHT BACK', M, N, X)
C
  900 FORMAT ('M MUST BE FROM 1 TO',I3,', AND N FROM 1 TO',I4)
      END
C
C     Prints each sequence as a row. Here the same storage is X(M,N).
      SUBROUTINE SHOW (TITLE, M, N, X)
      CHARACTER*(*) TITLE
      DOUBLE PRECISION X(M,N)
      PRINT '(A)', TITLE
      DO 10 I = 1, M
        PRINT '(I3,(T4,8F9.4))', I, (X(I,J), J = 1, N)
   10 CONTINUE
      END

C     PRINTS THREE MILLION REALS UNDER THE FORMAT THAT IT READS.
      PROGRAM OUTPUT
      DOUBLE PRECISION X(6), Y
      CHARACTER*20 FORM
      READ (5,'(A)') FORM
      Y = 0.1D0
      DO 20 J = 1, 500000
         DO 10 I = 1, 6
            Y = 3.9D0*Y*(1 - Y)
            X(I) = 200*Y - 100
   10    CONTINUE
         IF (FORM .EQ. '*') WRITE (6,*) X
         IF (FORM .NE. '*') WRITE (6,FORM) X
   20 CONTINUE
      END
